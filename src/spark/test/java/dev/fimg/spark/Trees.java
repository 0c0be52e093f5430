package dev.fimg.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

final class Trees {
    private Trees() {}

    /** Every file and folder below, hidden ones too, with its bytes. */
    static Map<String, ByteBuffer> of(Path folder) throws IOException {
        Map<String, ByteBuffer> tree = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).toList()) {
                byte[] bytes = Files.isDirectory(path) ? new byte[0] : Files.readAllBytes(path);
                tree.put(folder.relativize(path).toString(), ByteBuffer.wrap(bytes));
            }
        }
        return tree;
    }
}
