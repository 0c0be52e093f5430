// usage: plus-convert FOLDER FILE...
// Loads each file, halves it and saves it in the folder as a JPEG, through FreeImagePlus.
#include <FreeImagePlus.h>

#include <string>

int main(int argc, char **argv) {
  for (int i = 2; i < argc; i++) {
    std::string out = std::string(argv[1]) + "/" + std::to_string(i - 2) + ".jpg";
    fipImage image;
    if (!image.load(argv[i]) || !image.rescale(image.getWidth() / 2, image.getHeight() / 2, FILTER_BILINEAR) ||
        !image.save(out.c_str())) {
      return 1;
    }
  }
}
