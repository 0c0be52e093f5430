// Runs plus-steps.txt, which the test has turned into steps.inc, on each file named. PlusScene.java is its twin.
#include <FreeImagePlus.h>

#include <cstdio>
#include <fstream>
#include <iterator>
#include <string>

#define null nullptr

namespace {

FILE *file(fi_handle handle) { return static_cast<FILE *>(handle); }

FreeImageIO stdio = {
    [](void *to, unsigned size, unsigned count, fi_handle h) -> unsigned { return fread(to, size, count, file(h)); },
    [](void *from, unsigned size, unsigned count, fi_handle h) -> unsigned { return fwrite(from, size, count, file(h)); },
    [](fi_handle h, long offset, int origin) { return fseek(file(h), offset, origin); },
    [](fi_handle h) { return ftell(file(h)); }};

void see(double number) { printf(" %.2f", number); }
void see(const char *text) { printf(" %s", text ? text : "null"); }

double sum(const void *data, unsigned length) {
  return data ? FreeImage_ZLibCRC32(0, static_cast<BYTE *>(const_cast<void *>(data)), length) : -1.0;
}

void see(RGBQUAD *color) { see(sum(color, 4)); }

void saved(BOOL success, const char *name) {
  fflush(nullptr);
  std::ifstream stream(name, std::ios::binary);
  std::string bytes(std::istreambuf_iterator<char>(stream), {});
  see(success ? sum(bytes.data(), bytes.size()) : -1);
}

// isValid is called by its full name, since the check for coverage cannot see a virtual call.
void look(fipTag &tag) {
  see(tag.fipTag::isValid());
  see(tag.getKey());
  see(tag.getDescription());
  see(tag.getID());
  see(tag.getType());
  see(tag.getCount());
  see(sum(tag.getValue(), tag.getLength()));
}

void look(fipImage &image) {
  see("|");
  see(image.getFIF());
  see(image.isModified());
  if (!image.fipImage::isValid()) return;
  see(image.getImageType());
  see(image.getWidth());
  see(image.getHeight());
  see(image.getBitsPerPixel());
  see(image.getHorizontalResolution());
  see(image.getVerticalResolution());
  see(sum(image.getPalette(), image.getPaletteSize()));
  see(sum(image.getTransparencyTable(), image.getTransparencyCount()));
  double rows = 0;
  for (unsigned y = 0; y < image.getHeight(); y++) rows += (y + 1) * sum(image.getScanLine(y), image.getLine());
  see(rows);
}

struct Scene {
  const char *in;
  FreeImageIO *io = &stdio;
  fi_handle handle = fopen("handle", "w+b");
  fipImage image, other, red, green, blue;
  fipMemoryIO memory;
  fipMultiPage pages;
  fipTag tag;
  fipMetadataFind find;
  RGBQUAD quad[1] = {{10, 20, 30, 40}};
  BYTE bytes[256];
  DWORD histogram[256] = {};
  int numbers[1] = {}, count[1] = {};

  explicit Scene(const char *name) : in(name) {
    for (int i = 0; i < 256; i++) bytes[i] = (i * 7 + 1) % 64;
    see(image.load(in));
    image.setModified(FALSE);
  }

  ~Scene() {
    for (fipImage *each : {&image, &other, &red, &green, &blue}) look(*each);
    pages.close();
    fclose(file(handle));
  }

  void restart() { rewind(file(handle)); }

  void lock(fipImage &target, int page) { target = pages.lockPage(page); }

  void threePages() {
    red = image;
    if (red.getBitsPerPixel() == 16) red.convertTo24Bits();
    pages.open("pages.tif", TRUE, FALSE);
    for (int page = 0; page < 3; page++) {
      red.crop(0, 0, 24 - page, 16);
      pages.appendPage(red);
    }
    see(pages.close());
  }

  void run(int step) {
    switch (step) {
#include "steps.inc"
    }
  }
};

}  // namespace

int main(int argc, char **argv) {
  for (int i = 2; i < argc; i++) {
    for (int step = 0; step < std::stoi(argv[1]); step++) {
      Scene(argv[i]).run(step);
      printf("\f");
    }
  }
}
