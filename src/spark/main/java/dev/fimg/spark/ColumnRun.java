package dev.fimg.spark;

import dev.fimg.batch.Destination;
import dev.fimg.batch.Input;
import dev.fimg.batch.Outcome;
import dev.fimg.io.Sink;
import dev.fimg.io.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A run from a binary column to another. */
final class ColumnRun {
    private static final String RESULT = "fimg_result";

    private ColumnRun() {}

    static Dataset<Row> of(Settings settings, Dataset<Row> rows, String nameColumn, String bytesColumn) {
        Column bytes = rows.col(bytesColumn);
        if (!rows.select(bytes).schema().fields()[0].dataType().equals(DataTypes.BinaryType)) {
            throw new IllegalArgumentException(
                    "the column '" + bytesColumn + "' must be binary, with a file in each row");
        }
        StructType report = Report.schema(DataTypes.BinaryType);
        UDF2<@Nullable String, byte @Nullable [], Row> convert = (name, file) -> convert(settings, name, file);
        // Otherwise the optimiser copies the call into filters, and an image is converted several times.
        Column result = functions
                .udf(convert, report)
                .asNondeterministic()
                .apply(rows.col(nameColumn).cast("string"), bytes);
        Dataset<Row> kept = rows.withColumn(RESULT, result).drop(bytesColumn);
        if (nameColumn.equalsIgnoreCase("input")) {
            kept = kept.drop(nameColumn);
        }
        for (String column : kept.columns()) {
            if (List.of(report.fieldNames()).contains(column.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        "the result has its own column '" + column + "'; rename or drop yours");
            }
        }
        return kept.select("*", RESULT + ".*").drop(RESULT);
    }

    private static Row convert(Settings settings, @Nullable String name, byte @Nullable [] file) throws IOException {
        if (file == null) {
            return Report.skipped(name);
        }
        Cell cell = new Cell();
        List<Outcome> outcomes = new ArrayList<>();
        Source source = Source.of(file).named(Objects.requireNonNullElse(name, "the row"));
        settings.batch(Destination.sink(Sink.of(cell).named("the output column")))
                .run(List.of(Input.of(source)), outcomes::add);
        Outcome outcome = outcomes.get(0);
        return Report.row(name, outcome.output().isPresent() ? cell.bytes.toByteArray() : null, outcome);
    }

    /** A small file can make a huge one, and Spark copies a row several times. */
    private static final class Cell extends OutputStream {
        private static final long LIMIT = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 32);

        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value});
        }

        @Override
        public void write(byte[] more, int offset, int length) throws IOException {
            if ((long) bytes.size() + length > LIMIT) {
                throw new IOException("its output is over the " + (LIMIT >> 20)
                        + " MiB that a row may take; write files, or raise spark.executor.memory");
            }
            bytes.write(more, offset, length);
        }
    }
}
