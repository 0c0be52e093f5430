module consumer {
    requires dev.fimg;
    requires java.desktop;

    provides dev.fimg.format.Codec with
            consumer.SquareCodec;
}
