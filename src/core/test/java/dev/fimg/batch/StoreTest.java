package dev.fimg.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import dev.fimg.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final Recipe TO_PNG = Recipe.of().to(Encoding.of(Format.PNG));

    private final Map<String, byte[]> stored = new ConcurrentHashMap<>();
    private final Store store = new Store() {
        @Override
        public boolean has(String path) {
            return stored.containsKey(path);
        }

        @Override
        public Sink sink(String path) {
            return Sink.of(new ByteArrayOutputStream() {
                        @Override
                        public void flush() {
                            stored.put(path, toByteArray());
                        }
                    })
                    .named("store:" + path);
        }
    };

    @TempDir
    Path folder;

    private List<String> run(List<Input> inputs) throws IOException {
        List<String> outcomes = new ArrayList<>();
        Batch.of(TO_PNG, Destination.store(store, "{name}.{ext}"))
                .run(inputs, outcome -> outcomes.add(outcome.toString()));
        return outcomes;
    }

    @Test
    void aStoreGetsWhatAFolderGets() throws IOException {
        Path in = folder.resolve("in");
        List<String> images = List.of("a.jpg", "a.bmp", "a.jpg.gif", "trip/b.jpg");
        for (String name : images) {
            Samples.write(in.resolve(name), 30, 20);
        }
        Files.writeString(in.resolve("notes.txt"), "no image");
        Batch.of(TO_PNG, Destination.folder(folder.resolve("out"))).run(Input.find(in));

        List<SeekableByteChannel> opened = new CopyOnWriteArrayList<>();
        List<Input> found = new ArrayList<>();
        for (Input file : Input.find(in)) {
            Path path = Path.of(file.name());
            Source source = Source.of(() -> {
                SeekableByteChannel channel = Files.newByteChannel(path);
                opened.add(channel);
                return channel;
            });
            String relative = in.relativize(path).toString();
            found.add(Input.found(source.named(relative), relative));
        }
        for (List<Input> inputs : List.of(Input.find(in), found)) {
            stored.clear();
            run(inputs);
            assertThat(stored).containsOnlyKeys("a.jpg.png", "a.bmp.png", "a.jpg.gif.png", "trip/b.png");
            stored.forEach((path, bytes) ->
                    assertThat(folder.resolve("out").resolve(path)).hasBinaryContent(bytes));
        }
        assertThat(run(found)).hasSize(5).contains("SKIPPED notes.txt", "SKIPPED trip/b.jpg -> store:trip/b.png");
        assertThat(opened).isNotEmpty().noneMatch(SeekableByteChannel::isOpen);
    }

    @Test
    void nothingLeavesTheStoreAndAnUnreadableFileIsNoStray() throws IOException {
        Source image = Source.of(Samples.file(8, 8, Format.BMP));
        Source away = Source.of(() -> {
            throw new IOException("try later");
        });
        assertThat(run(List.of(
                        Input.found(image, "../a.bmp"),
                        Input.found(image, "/b.bmp"),
                        Input.found(away.named("key"), "key"))))
                .hasSize(3)
                .allMatch(outcome -> outcome.startsWith("FAILED"))
                .contains("FAILED key: try later");
        assertThat(stored).isEmpty();
    }
}
