import dev.fimg.batch.Batch;
import dev.fimg.batch.Destination;
import dev.fimg.batch.Input;
import dev.fimg.batch.Recipe;
import dev.fimg.batch.Sandbox;
import dev.fimg.format.Encoding;
import dev.fimg.ops.Resize;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Makes WebP thumbnails in two sizes of every image in a folder, on all cores. A second run does only what is missing.
 *
 * <pre>java -cp "$(./fimg classpath)" examples/BulkThumbnails.java photos thumbs</pre>
 */
final class BulkThumbnails {
    private static final List<Integer> SIZES = List.of(128, 512);

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("usage: BulkThumbnails INPUT_FOLDER OUTPUT_FOLDER");
            System.exit(2);
        }
        Path output = Path.of(args[1]).toAbsolutePath().normalize();
        // The output may be inside the input, and one size is not to be made from another.
        List<Input> inputs = Input.find(Path.of(args[0])).stream()
                .filter(input ->
                        !Path.of(input.name()).toAbsolutePath().normalize().startsWith(output))
                .toList();
        int failed = 0;
        // In a sandbox, a file that crashes or hangs its decoder fails alone.
        try (Sandbox sandbox = Sandbox.start(Sandbox.Options.shared())) {
            for (int size : SIZES) {
                Recipe recipe =
                        Recipe.of(Resize.fit(size, size)).to(Encoding.webp().withMetadata(false));
                Batch.Summary summary = Batch.of(recipe, Destination.folder(output.resolve(String.valueOf(size))))
                        .withSandbox(sandbox)
                        .run(inputs, outcome -> outcome.error().ifPresent(System.err::println));
                System.out.println(size + " px: " + summary.converted() + " converted, " + summary.skipped()
                        + " skipped, " + summary.failed() + " failed");
                failed += summary.failed();
            }
        }
        System.exit(failed == 0 ? 0 : 1);
    }
}
