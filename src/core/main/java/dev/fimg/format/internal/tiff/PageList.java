package dev.fimg.format.internal.tiff;

import dev.fimg.format.Codec;
import dev.fimg.format.DamagedImageException;
import dev.fimg.format.internal.ByteReader;
import dev.fimg.io.internal.ChannelBytes;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds a file's pages among its directories, going no further than it must, and over each once. */
final class PageList {
    private static final int REDUCED = 1;
    private static final int MASK = 4;
    private static final int SUB_DIRECTORIES = 330;

    private final SeekableByteChannel channel;
    private final Codec.Context context;
    private final Directory first;
    private final List<Long> pages = new ArrayList<>();
    /** The start and the end of each directory seen. None may overlap, which bounds the work by the file's size. */
    private final NavigableMap<Long, Long> seen = new TreeMap<>();

    private @Nullable Directory last;

    PageList(SeekableByteChannel channel, Codec.Context context) throws IOException {
        this.channel = channel;
        this.context = context;
        first = Directory.first(channel);
        visit(first);
    }

    int count() throws IOException {
        findUpTo(Integer.MAX_VALUE);
        return Math.max(1, pages.size());
    }

    /** A file that holds nothing but a preview has that as its page. */
    Directory get(int page) throws IOException {
        findUpTo(page);
        return pages.isEmpty() || pages.get(page) == first.offset() ? first : first.at(pages.get(page));
    }

    private void findUpTo(int page) throws IOException {
        while (pages.size() <= page && last != null) {
            long next = 0;
            try {
                next = last.next();
                last = null;
                if (next != 0) {
                    visit(first.at(next));
                }
            } catch (DamagedImageException e) {
                last = null;
                // Some writers leave rubbish in the last link, but a link that leads off the end means lost pages.
                if (pages.isEmpty() || (next >= 0 && isOffTheEnd(next, e))) {
                    context.damaged("some of its pages are lost: " + e.getMessage());
                }
            }
        }
    }

    private boolean isOffTheEnd(long next, DamagedImageException e) throws IOException {
        return next == 0
                || ChannelBytes.read(channel, next, 1).length == 0
                || Objects.equals(e.getMessage(), ByteReader.cutShort().getMessage());
    }

    private void visit(Directory directory) throws IOException {
        if (!isNew(directory)) {
            return;
        }
        last = directory;
        if (isPage(directory)) {
            pages.add(directory.offset());
            return;
        }
        // TIFF/EP puts a preview first, with the picture under it.
        for (long offset : directory.numbers(SUB_DIRECTORIES)) {
            Directory child = first.at(offset);
            if (!isNew(child)) {
                return;
            }
            if (isPage(child)) {
                pages.add(offset);
            }
        }
    }

    private boolean isNew(Directory directory) {
        Map.Entry<Long, Long> before = seen.lowerEntry(directory.end());
        return (before == null || before.getValue() <= directory.offset())
                && seen.put(directory.offset(), directory.end()) == null;
    }

    private static boolean isPage(Directory directory) throws IOException {
        return directory.has(Tag.WIDTH)
                && (directory.number(Tag.NEW_SUBFILE_TYPE, 0) & (REDUCED | MASK)) == 0
                && directory.number(Tag.SUBFILE_TYPE, 1) != 2;
    }
}
