package dev.fimg.desktop;

import static dev.fimg.desktop.Desk.awaitText;
import static dev.fimg.desktop.Desk.eventually;
import static dev.fimg.desktop.Desk.inBackground;
import static dev.fimg.desktop.Desk.resultOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import dev.fimg.Diagnostics;
import dev.fimg.desktop.internal.view.EventThread;
import dev.fimg.image.Bitmap;
import dev.fimg.image.PixelType;
import dev.fimg.image.Point;
import dev.fimg.image.Rect;
import dev.fimg.testing.Picture;
import dev.fimg.testing.Program;
import dev.fimg.testing.Samples;
import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FigureTest {
    private final Desk desk;

    FigureTest() throws AWTException {
        desk = new Desk();
    }

    @AfterEach
    void closeWindows() {
        Desk.closeWindows();
        eventually(() -> assertThat(Diagnostics.liveBitmaps()).isZero());
    }

    /** Each pixel has a colour of its own. */
    private static Picture map(int width, int height) {
        return Picture.of(width, height, (x, y) -> 0xFF000000 | (x << 12) | y);
    }

    private static Figure show(Picture picture) {
        try (Bitmap bitmap = Samples.of(picture)) {
            return Figure.show(bitmap);
        }
    }

    private static FutureTask<Optional<Point>> awaitingClick(Figure figure) {
        FutureTask<Optional<Point>> click = inBackground(figure::awaitClick);
        eventually(() -> assertThat(Desk.hasCrossHairs()).isTrue());
        return click;
    }

    private Point click(Figure figure, int x, int y) throws Exception {
        FutureTask<Optional<Point>> click = awaitingClick(figure);
        desk.click(x, y);
        return resultOf(click).orElseThrow();
    }

    @Test
    void theScreenShowsThePictureAfterItsBitmapIsClosedAndThenTheNextOne() {
        Picture first = Picture.take(Samples.noise(201, 133, PixelType.RGB8, 1));
        try (Figure figure = show(first);
                Bitmap larger = Samples.picture(801, 403, PixelType.RGB8)) {
            desk.awaitPicture(first, 0);
            Rectangle area = Desk.middle(201, 133);
            assertThat(Picture.take(Screen.grab(new Rect(area.x, area.y, 201, 133)))
                            .maxDifference(first))
                    .isZero();
            figure.draw(larger);
            desk.awaitPicture(Picture.of(larger), 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void enlargedPixelsAreCrispAndAClickGivesTheOneUnderIt(int zoom) throws Exception {
        Picture picture = map(61, 40);
        try (Figure figure = show(picture)) {
            figure.setZoom(zoom);
            desk.awaitPicture(Picture.of(61 * zoom, 40 * zoom, (x, y) -> picture.at(x / zoom, y / zoom)), 0);
            Rectangle area = Desk.middle(61 * zoom, 40 * zoom);
            for (Point pixel : List.of(new Point(0, 0), new Point(17, 29), new Point(60, 39))) {
                for (int inside : new int[] {0, zoom - 1}) {
                    assertThat(click(figure, area.x + pixel.x() * zoom + inside, area.y + pixel.y() * zoom + inside))
                            .isEqualTo(pixel);
                }
            }
        }
    }

    @Test
    void aLargePictureIsShrunkSmoothlyToFitAndClicksFollow() throws Exception {
        try (Figure figure = show(Picture.of(4000, 800, (x, y) -> x % 2 == 0 ? 0xFF000000 : 0xFFFFFFFF))) {
            desk.awaitPicture(Picture.of(600, 100, (x, y) -> 0xFF808080), 2);
            Rectangle view = Desk.view();
            assertThat(click(figure, view.x + view.width - 1, view.y + view.height / 2)
                            .x())
                    .isBetween(3995, 3999);
            figure.setZoom(0.125);
            awaitText("zoom", "13%");
            Rectangle area = Desk.middle(500, 100);
            assertThat(click(figure, area.x + 100, area.y + 30)).isEqualTo(new Point(804, 244));
        }
    }

    @Test
    void theWheelZoomsAboutThePointerAndADragPansWithoutClicking() throws Exception {
        Picture picture = map(700, 400);
        try (Figure figure = show(picture)) {
            desk.awaitPicture(picture, 0);
            int x = Desk.view().x + 500;
            int y = Desk.view().y + 100;
            desk.robot.mouseMove(x, y);
            desk.robot.mouseWheel(-4);
            awaitText("zoom", "400%");
            assertThat(click(figure, x, y)).isEqualTo(new Point(500, 100));

            FutureTask<Optional<Point>> click = awaitingClick(figure);
            desk.drag(x, y, -80, 40);
            desk.click(x, y);
            assertThat(resultOf(click)).contains(new Point(520, 90));
            eventually(() -> assertThat(desk.robot.getPixelColor(x, y).getRGB()).isEqualTo(picture.at(520, 90)));

            desk.press(KeyEvent.VK_SHIFT, KeyEvent.VK_RIGHT);
            awaitText("place", "536, 90");
            desk.press(KeyEvent.VK_MINUS);
            awaitText("zoom", "300%");
            desk.press(KeyEvent.VK_0);
            desk.awaitPicture(picture, 0);
        }
    }

    @Test
    void crossHairsFollowThePointerAndAClickBesideThePictureIsNoAnswer() throws Exception {
        Picture red = Picture.of(100, 100, (x, y) -> 0xFFFF0000);
        try (Figure figure = show(red)) {
            desk.awaitPicture(red, 0);
            Rectangle area = Desk.middle(100, 100);
            FutureTask<Optional<Point>> click = awaitingClick(figure);
            desk.click(area.x - 1, area.y + 10);
            desk.robot.mouseMove(area.x + 30, area.y + 60);
            Desk.awaitPicture(
                    () -> desk.screenshot(area).map(color -> color == 0xFFFF0000 ? color : -1),
                    Picture.of(100, 100, (x, y) -> x == 30 || y == 60 ? -1 : 0xFFFF0000),
                    0);
            desk.click(area.x + 30, area.y + 60);
            assertThat(resultOf(click)).contains(new Point(30, 60));
            desk.awaitPicture(red, 0);
        }
    }

    @Test
    void alphaLiesOnAChequerboardAndTheStatusBarHasTheTrueSamples() {
        try (Bitmap bitmap = Bitmap.allocate(32, 16, PixelType.RGBA16)) {
            bitmap.setSample(5, 7, 0, 40_001);
            Figure.show(bitmap);
        }
        desk.awaitPicture(Picture.of(32, 16, (x, y) -> (x / 8 + y / 8) % 2 == 0 ? 0xFFCCCCCC : 0xFF999999), 0);
        Rectangle area = Desk.middle(32, 16);
        desk.robot.mouseMove(area.x + 5, area.y + 7);
        awaitText("value", "R 40001  G 0  B 0  A 0");
    }

    @Test
    void theUserClosingTheWindowEndsEveryWaitAndIsNoError() throws Exception {
        Figure figure = show(map(8, 8));
        FutureTask<Optional<Point>> click = awaitingClick(figure);
        FutureTask<Boolean> closed = inBackground(() -> {
            figure.awaitClose();
            return figure.isOpen();
        });
        desk.press(KeyEvent.VK_ESCAPE);
        assertThat(resultOf(click)).isEmpty();
        assertThat(resultOf(closed)).isFalse();
        try (Bitmap bitmap = Bitmap.allocate(2, 2, PixelType.GREY8)) {
            figure.draw(bitmap);
            assertThat(figure.awaitClick()).isEmpty();
            assertThat(Desk.windows()).isEmpty();
            figure.close();
            figure.close();
            assertThatIllegalStateException().isThrownBy(() -> figure.draw(bitmap));
        }
    }

    @Test
    void anInterruptTakesTheCrossHairsAway() {
        try (Figure figure = show(map(8, 8))) {
            awaitingClick(figure).cancel(true);
            eventually(() -> assertThat(Desk.hasCrossHairs()).isFalse());
            assertThatIllegalArgumentException().isThrownBy(() -> figure.setZoom(Double.NaN));
        }
    }

    @Test
    void waitingForAllIncludesWindowsThatOpenMeanwhile() throws Exception {
        Figure first = show(map(8, 8));
        FutureTask<List<Window>> left = inBackground(() -> {
            Figure.awaitAllClosed();
            return Desk.windows();
        });
        Figure second = show(map(8, 8));
        first.close();
        desk.awaitPicture(map(8, 8), 0);
        second.close();
        assertThat(resultOf(left)).isEmpty();
    }

    @Test
    void theEventThreadMayShowButNotWait() {
        EventThread.run(() -> {
            try (Figure figure = show(map(8, 8))) {
                assertThatIllegalStateException().isThrownBy(figure::awaitClick).withMessageContaining("event thread");
                assertThatIllegalStateException().isThrownBy(figure::awaitClose);
                assertThatIllegalStateException().isThrownBy(Figure::awaitAllClosed);
            }
        });
    }

    @Test
    void cyclesLeaveNothingLive() {
        show(map(8, 8)).close();
        int threads = Thread.activeCount();
        for (int i = 0; i < 20; i++) {
            show(map(8, 8)).close();
        }
        assertThat(Diagnostics.liveBitmaps()).isZero();
        assertThat(Desk.windows()).isEmpty();
        // AWT starts and stops a few threads of its own.
        assertThat(Thread.activeCount()).isCloseTo(threads, within(4));
        eventually(() -> {
            System.gc();
            // Swing remembers the last windows that had the focus.
            assertThat(Window.getWindows()).hasSizeLessThan(4);
        });
    }

    @Test
    void anErrorIsShownWithItsCauseUntilItIsDismissed() throws Exception {
        FutureTask<Boolean> shown = inBackground(() -> {
            Figure.showError(new IOException("<html>a.png: cut short", new IllegalStateException("deeper")));
            return true;
        });
        Window dialog = Desk.window();
        List<String> texts = EventThread.call(() -> Desk.parts(dialog)
                .filter(JTextComponent.class::isInstance)
                .map(part -> ((JTextComponent) part).getText())
                .toList());
        assertThat(texts.get(0)).isEqualTo("<html>a.png: cut short");
        assertThat(texts.get(1)).contains("FigureTest.java", "Caused by: java.lang.IllegalStateException: deeper");
        assertThat(shown).isNotDone();
        Desk.closeWindows();
        resultOf(shown);
        assertThat(Desk.windows()).isEmpty();
    }

    @Test
    void theScreenIsGrabbedWholeButNotBeyondItsEdge() {
        try (Bitmap all = Screen.grab()) {
            assertThat(all.width())
                    .isEqualTo(java.awt.Toolkit.getDefaultToolkit().getScreenSize().width);
            assertThatIllegalArgumentException().isThrownBy(() -> Screen.grab(new Rect(1, 0, all.width(), 1)));
        }
    }

    @Test
    void aScaledDesktopIsSharpAndPicksRightAndItsJvmEndsByItself() {
        Program.java("-Dsun.java2d.uiScale=2", Scaled.class.getName()).succeed();
    }

    /** Runs on a desktop that is scaled by 2. */
    static final class Scaled {
        private Scaled() {}

        public static void main(String[] args) throws Exception {
            FigureTest test = new FigureTest();
            Picture picture = map(40, 20);
            Figure figure = show(picture);
            try {
                for (int zoom : new int[] {1, 6}) {
                    figure.setZoom(zoom);
                    Desk.awaitPicture(
                            () -> {
                                Rectangle area = Desk.middle(20 * zoom, 10 * zoom);
                                return Picture.take(Screen.grab(new Rect(area.x, area.y, area.width, area.height)));
                            },
                            Picture.of(40 * zoom, 20 * zoom, (x, y) -> picture.at(x / zoom, y / zoom)),
                            0);
                    Rectangle area = Desk.middle(20 * zoom, 10 * zoom);
                    assertThat(test.click(figure, area.x + 15 * zoom, area.y + 3 * zoom))
                            .isEqualTo(new Point(30, 6));
                }
            } finally {
                Desk.closeWindows();
            }
        }
    }
}
