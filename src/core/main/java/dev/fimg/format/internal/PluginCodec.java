package dev.fimg.format.internal;

import dev.fimg.format.Encoding;
import dev.fimg.format.Format;
import dev.fimg.format.PageHeader;
import dev.fimg.image.Bitmap;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A format as one of FreeImage's plugins reads and writes it. Subclasses mend what goes in or comes out. */
public class PluginCodec extends BuiltIn {
    protected final FreeImagePlugin plugin;
    private final @Nullable Output output;

    public PluginCodec(Format format, String signature, FreeImagePlugin plugin, @Nullable Output output) {
        super(format, signature);
        this.plugin = plugin;
        this.output = output;
    }

    @Override
    public boolean canRead() {
        return plugin.isPresent();
    }

    @Override
    public Reader open(SeekableByteChannel channel, Context context) throws IOException {
        return new Reader() {
            @Override
            public PageHeader header(int page) throws IOException {
                return PluginCodec.this.header(channel, context);
            }

            @Override
            public Bitmap read(int page) throws IOException {
                return PluginCodec.this.read(channel, context);
            }
        };
    }

    /** Override it if the plugin decodes the pixels to tell this, since the limits have not been checked yet. */
    protected PageHeader header(SeekableByteChannel channel, Context context) throws IOException {
        return plugin.header(channel);
    }

    protected Bitmap read(SeekableByteChannel channel, Context context) throws IOException {
        return plugin.load(channel, 0, context);
    }

    @Override
    public Optional<Output> output(Encoding encoding) {
        return Optional.ofNullable(output).filter(any -> plugin.isPresent());
    }

    @Override
    public Writer create(SeekableByteChannel channel, Encoding encoding, Context context) throws IOException {
        return page -> plugin.save(page, channel, saveFlags(encoding), context);
    }

    protected int saveFlags(Encoding encoding) {
        return 0;
    }
}
