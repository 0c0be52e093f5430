package dev.fimg.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TasksTest {
    @Test
    void onlyFilesWhoseOutputsCanMeetStayTogether() {
        assertThat(Tasks.rivals(List.of("a.png", "a.jpg.gif", "a", "a.jpg", "a.jpg", "a.1.exr", "a.2.exr", "a.2.tif")))
                .containsExactlyInAnyOrder(
                        List.of("a", "a.jpg", "a.jpg.gif", "a.png"), List.of("a.1.exr"), List.of("a.2.exr", "a.2.tif"));
    }
}
