package dev.fimg.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fimg.image.internal.IimRecords;
import dev.fimg.image.internal.IimRecords.Dataset;
import dev.fimg.image.internal.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Immutable IPTC captions and credits: the texts of IIM's application record, by dataset number. */
public final class Iptc {
    /** The title, which IIM calls the object name. */
    public static final int TITLE = 5;
    /** One value for each keyword. */
    public static final int KEYWORDS = 25;
    /** The day of creation, as {@code YYYYMMDD}. */
    public static final int DATE_CREATED = 55;
    /** One value for each creator, which IIM calls the by-line. */
    public static final int CREATOR = 80;
    /** The city. */
    public static final int CITY = 90;
    /** The province or state. */
    public static final int STATE = 95;
    /** The country's name. */
    public static final int COUNTRY = 101;
    /** The headline. */
    public static final int HEADLINE = 105;
    /** The credit line. */
    public static final int CREDIT = 110;
    /** The source. */
    public static final int SOURCE = 115;
    /** The copyright notice. */
    public static final int COPYRIGHT = 116;
    /** The caption. */
    public static final int CAPTION = 120;

    private static final int APPLICATION_RECORD = 0x200;
    private static final int RASTERIZED_CAPTION = 125;
    private static final int PREVIEW_FORMAT = 200;
    private static final int PREVIEW_DATA = 202;
    private static final byte[] DECLARES_UTF8 = {0x1B, '%', 'G'};

    private final byte[] block;
    private final List<Dataset> datasets;

    Iptc(byte[] block) {
        this.block = block;
        datasets = IimRecords.parse(block);
    }

    /** No values. */
    public static Iptc empty() {
        return new Iptc(new byte[0]);
    }

    /** The numbers of the datasets that have a text, in order. */
    public List<Integer> datasets() {
        return datasets.stream()
                .map(dataset -> dataset.id() - APPLICATION_RECORD)
                .filter(Iptc::holdsText)
                .distinct()
                .sorted()
                .toList();
    }

    /** Every value of a dataset. */
    public List<String> values(int dataset) {
        int id = id(dataset);
        return datasets.stream()
                .filter(each -> each.id() == id)
                .map(each -> Texts.decode(Texts.untilZero(each.value())))
                .toList();
    }

    /** The first value of a dataset. */
    public Optional<String> value(int dataset) {
        return values(dataset).stream().findFirst();
    }

    /** A copy in which a dataset has these values; none remove it. All texts are then stored as UTF-8. */
    public Iptc with(int dataset, String... values) {
        int id = id(dataset);
        List<Dataset> edited = new ArrayList<>();
        for (Dataset each : datasets) {
            if (each.id() != id && each.id() != IimRecords.CHARACTER_SET && each.id() != IimRecords.VERSION) {
                edited.add(
                        holdsText(each.id() - APPLICATION_RECORD)
                                ? new Dataset(
                                        each.id(), Texts.decode(each.value()).getBytes(UTF_8))
                                : each);
            }
        }
        for (String value : values) {
            edited.add(new Dataset(id, Texts.requireNoZero(value).getBytes(UTF_8)));
        }
        if (!edited.isEmpty()) {
            edited.add(new Dataset(IimRecords.CHARACTER_SET, DECLARES_UTF8));
            edited.add(IimRecords.version());
        }
        return new Iptc(IimRecords.toBytes(edited));
    }

    byte[] block() {
        return block;
    }

    private static int id(int dataset) {
        if (!holdsText(dataset)) {
            throw new IllegalArgumentException("IPTC's dataset 2:" + dataset + " holds no text");
        }
        return APPLICATION_RECORD + dataset;
    }

    private static boolean holdsText(int dataset) {
        return dataset > 0
                && dataset < 256
                && dataset != RASTERIZED_CAPTION
                && (dataset < PREVIEW_FORMAT || dataset > PREVIEW_DATA);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Iptc iptc && Arrays.equals(block, iptc.block);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(block);
    }

    @Override
    public String toString() {
        return datasets().stream()
                .map(dataset -> dataset + "=" + values(dataset))
                .collect(Collectors.joining(", ", "Iptc[", "]"));
    }
}
