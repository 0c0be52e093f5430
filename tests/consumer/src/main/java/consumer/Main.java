package consumer;

import dev.fimg.Diagnostics;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.image.Bitmap;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Converts in.png of the working folder here and in a sandbox, and says what served. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        // The library reads an op's file through a service of its own.
        Recipe recipe = Recipe.parse("fimg-recipe 1\nop watermark=in.png\n");
        recipe.run(Source.of(Path.of("in.png")), Sink.of(Path.of("here.tif")));
        try (Sandbox sandbox = Sandbox.start();
                Bitmap square = sandbox.load(Source.of("SQUARE!".getBytes(StandardCharsets.US_ASCII)))) {
            sandbox.run(recipe, Source.of(Path.of("in.png")), Sink.of(Path.of("sandboxed.tif")));
            System.out.println("square: " + square.width());
            System.out.println("confined: " + sandbox.isConfined());
        }
        System.out.println("origin: " + Diagnostics.libraryOrigin());
        try (Stream<String> maps = Files.lines(Path.of("/proc/self/maps"))) {
            maps.filter(line -> line.contains(".so"))
                    .map(line -> "mapped: " + line.substring(line.indexOf('/')))
                    .distinct()
                    .forEach(System.out::println);
        }
        System.out.println("module: " + Diagnostics.class.getModule().getName());
        System.out.println("plugin: " + ImageIO.getImageReadersByFormatName("psd").hasNext());
    }
}
