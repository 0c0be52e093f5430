package dev.fimg.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;

/** One turn on a {@link Link}: a kind and some fields, read in the order written. A parent trusts none of it. */
final class Message {
    /** The most bytes of a file or of pixels in one message. */
    static final int PIECE = 1 << 20;

    private static final int LARGEST = 2 * PIECE;

    enum Kind {
        READY,
        /** From the parent, to begin a call. */
        CONVERT,
        LOAD,
        INFO,
        /** From the parent, to begin a call on a file that the worker keeps open. */
        OPEN_PAGES,
        COUNT_PAGES,
        PAGE_INFO,
        READ_PAGE,
        CLOSE_PAGES,
        /** From the parent, in answer to any of the following. */
        REPLY,
        READ,
        RESERVE,
        TARGET,
        BITMAP,
        DATA,
        /** The end of an output. It gets no answer, which saves a round trip for each file. */
        LAST_DATA,
        /** From the worker, to end a call. The parent gives one up with FAILED too. */
        DONE,
        FAILED
    }

    final Kind kind;
    private final Deque<byte[]> fields = new ArrayDeque<>();

    Message(Kind kind) {
        this.kind = kind;
    }

    static Message reply() {
        return new Message(Kind.REPLY);
    }

    Message add(byte[] bytes) {
        fields.add(bytes);
        return this;
    }

    Message add(String text) {
        return add(text.getBytes(UTF_8));
    }

    Message add(long number) {
        return add(ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    int size() {
        int size = 0;
        for (byte[] field : fields) {
            size += field.length;
        }
        return size;
    }

    boolean hasMore() {
        return !fields.isEmpty();
    }

    byte[] bytes() throws Link.Broken {
        require(hasMore());
        return fields.remove();
    }

    String text() throws Link.Broken {
        return new String(bytes(), UTF_8);
    }

    /** Takes all the fields that are left. */
    void moveTextsTo(Collection<String> texts) throws Link.Broken {
        while (hasMore()) {
            texts.add(text());
        }
    }

    long number() throws Link.Broken {
        byte[] bytes = bytes();
        require(bytes.length == Long.BYTES);
        return ByteBuffer.wrap(bytes).getLong();
    }

    /** A number from 0 to {@code most}. */
    int upTo(int most) throws Link.Broken {
        long number = number();
        require(number >= 0 && number <= most);
        return (int) number;
    }

    <E extends Enum<E>> E constant(E[] constants) throws Link.Broken {
        String name = text();
        for (E constant : constants) {
            if (constant.name().equals(name)) {
                return constant;
            }
        }
        throw new Link.Broken();
    }

    static void require(boolean possible) throws Link.Broken {
        if (!possible) {
            throw new Link.Broken();
        }
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(kind.name());
        out.writeByte(fields.size());
        for (byte[] field : fields) {
            out.writeInt(field.length);
            out.write(field);
        }
    }

    static Message read(DataInputStream in) throws IOException {
        Message message = new Message(reply().add(in.readUTF()).constant(Kind.values()));
        int room = LARGEST;
        for (int count = in.readUnsignedByte(); count > 0; count--) {
            int length = in.readInt();
            require(length >= 0 && length <= room);
            room -= length;
            byte[] field = new byte[length];
            in.readFully(field);
            message.add(field);
        }
        return message;
    }
}
