package dev.fimg.docs;

import dev.fimg.Fimg;
import dev.fimg.format.Encoding;
import dev.fimg.image.Bitmap;
import dev.fimg.image.Colors;
import dev.fimg.image.Op;
import dev.fimg.image.PixelType;
import dev.fimg.ops.Convert;
import dev.fimg.ops.Ops;
import dev.fimg.ops.Resize;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/** The entry point of tests/gallery: draws the before-and-after picture of each row of docs/ops.md. */
public final class Gallery {
    static final Path PAGE = Program.ROOT.resolve("docs/ops.md");
    private static final int GAP = 6;

    /** The last text is the op that is shown, and any before it prepare the scene. */
    record Entry(List<String> texts, Path picture) {
        String name() {
            return texts.get(texts.size() - 1).split("=")[0];
        }
    }

    private final Path folder;

    Gallery(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        Map<String, Supplier<Bitmap>> files = Map.of(
                "logo.png",
                Scene::star,
                "other.png",
                Scene::rings,
                "mask.png",
                Scene::disc,
                "scene.png",
                Scene::landscape);
        for (var file : files.entrySet()) {
            try (Bitmap bitmap = file.getValue().get()) {
                Fimg.save(bitmap, folder.resolve(file.getKey()));
            }
        }
    }

    public static void main(String[] args) throws IOException {
        Gallery gallery = new Gallery(Program.ROOT.resolve("tests/target/gallery"));
        for (Entry entry : entries()) {
            Files.createDirectories(entry.picture.getParent());
            try (Bitmap pair = gallery.draw(entry)) {
                Fimg.save(pair, entry.picture, Encoding.png().withEffort(9).withMetadata(false));
            }
        }
    }

    static List<Entry> entries() throws IOException {
        return Table.rows(PAGE).stream()
                .filter(row -> row.size() > 2 && row.get(2).startsWith("!["))
                .map(row -> new Entry(
                        Table.code(row.get(0)), PAGE.resolveSibling(row.get(2).replaceAll(".*\\(|\\)", ""))))
                .toList();
    }

    Bitmap draw(Entry entry) throws IOException {
        Op[] ops = entry.texts.stream()
                .map(text -> Ops.parse(text.replaceAll("\\w+\\.png", Matcher.quoteReplacement(folder + "/") + "$0")))
                .toArray(Op[]::new);
        try (Bitmap scene = Fimg.load(folder.resolve("scene.png"));
                Bitmap before = scene.apply(Arrays.copyOf(ops, ops.length - 1));
                Bitmap after = before.apply(ops[ops.length - 1])) {
            Picture left = cell(before);
            Picture right = cell(after);
            try (Bitmap pair = Samples.of(Picture.of(
                    2 * Scene.WIDTH + GAP,
                    Scene.HEIGHT,
                    (x, y) -> x < Scene.WIDTH
                            ? left.at(x, y)
                            : x < Scene.WIDTH + GAP ? Colors.WHITE : right.at(x - Scene.WIDTH - GAP, y)))) {
                return pair.apply(Convert.to(PixelType.RGB8));
            }
        }
    }

    /** Centred on pale grey, over a chequerboard. */
    private static Picture cell(Bitmap bitmap) {
        Picture picture =
                Picture.take(bitmap.apply(Convert.to(PixelType.RGBA8), Resize.fit(Scene.WIDTH, Scene.HEIGHT)));
        List<Picture> squares = List.of(picture.over(0xFFFFFF), picture.over(0xBBBBBB));
        int left = (Scene.WIDTH - picture.width()) / 2;
        int top = (Scene.HEIGHT - picture.height()) / 2;
        return Picture.of(
                Scene.WIDTH,
                Scene.HEIGHT,
                (x, y) -> x < left || y < top || x >= left + picture.width() || y >= top + picture.height()
                        ? 0xFFEEEEEE
                        : squares.get((x / 8 + y / 8) % 2).at(x - left, y - top));
    }
}
