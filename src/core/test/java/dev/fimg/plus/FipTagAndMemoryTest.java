package dev.fimg.plus;

import static dev.fimg.capi.FreeImage.FIF_PNG;
import static dev.fimg.capi.FreeImage.FIMD_COMMENTS;
import static dev.fimg.capi.FreeImage.SEEK_SET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fimg.capi.FITAG;
import java.util.List;
import org.junit.jupiter.api.Test;

class FipTagAndMemoryTest {
    private final FipTag tag = new FipTag();

    @Test
    void anInconsistentTagIsRefusedEvenUnderALongKey() {
        try (FipImage image = new FipImage(1, 1, 8)) {
            tag.setKeyValue("Title", "Rose");
            tag.setCount(900);
            tag.setLength(900);
            assertThat(tag.setValue(new byte[899])).isFalse();
            assertThat(tag.toString(FIMD_COMMENTS)).isNull();
            assertThat(image.setMetadata(FIMD_COMMENTS, "k".repeat(900), tag)).isFalse();
            assertThat(image.getLastError()).contains("length");
            assertThat(tag.setKeyValue("Title", null) || tag.setKey("a\0b")).isFalse();
        }
    }

    @Test
    void aSearchSurvivesRemovalsAndFindsNothingInAnEmptiedModel() {
        FipMetadataFind find = new FipMetadataFind();
        FipTag none = new FipTag().assign((FITAG) null);
        try (FipImage image = new FipImage(1, 1, 8)) {
            for (String key : List.of("a", "b")) {
                tag.setKeyValue(key, key + "!");
                image.setMetadata(FIMD_COMMENTS, key, tag);
            }
            find.findFirstMetadata(FIMD_COMMENTS, image, tag);
            image.setMetadata(FIMD_COMMENTS, "a", none);
            image.setMetadata(FIMD_COMMENTS, "b", none);
            assertThat(find.findNextMetadata(tag)).isTrue();
            assertThat(tag.toString(FIMD_COMMENTS)).isEqualTo("b!");
            assertThat(find.findFirstMetadata(FIMD_COMMENTS, image, tag)).isFalse();
        }
    }

    @Test
    void memoryChecksBuffersAndItsOwnLife() {
        byte[] data = {1, 2, 3};
        FipMemoryIO memory = new FipMemoryIO(data);
        data[0] = 9;
        assertThat(memory.acquire()).containsExactly(1, 2, 3);
        assertThat(memory.read(new byte[2], 1, 3)).isZero();
        assertThat(memory.read(new byte[2], 1 << 16, 1 << 16)).isZero();
        assertThat(memory.seek(Long.MAX_VALUE, SEEK_SET)).isFalse();
        memory.close();
        memory.close();
        assertThat(memory.load(FIF_PNG)).isNull();
        assertThat(memory.getLastError()).contains("closed");
        try (FipMemoryIO overlong = new FipMemoryIO(data, 4)) {
            assertThat(overlong.isValid()).isFalse();
        }
    }
}
