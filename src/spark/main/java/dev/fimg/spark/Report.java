package dev.fimg.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.fimg.batch.Outcome;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The rows of a result, with the keys of the command's report as columns. */
final class Report {
    private Report() {}

    static StructType schema(DataType output) {
        return new StructType()
                .add("input", StringType)
                .add("output", output)
                .add("status", StringType, false)
                .add("error", StringType)
                .add("warnings", DataTypes.createArrayType(StringType, false), false);
    }

    static Row row(@Nullable String input, @Nullable Object output, Outcome outcome) {
        return row(
                input,
                output,
                outcome.status(),
                outcome.error().orElse(null),
                outcome.warnings().toArray(String[]::new));
    }

    static Row skipped(@Nullable String input) {
        return row(input, null, Outcome.Status.SKIPPED, null);
    }

    static Row failed(String input, String cause) {
        return row(input, null, Outcome.Status.FAILED, input + ": " + cause);
    }

    private static Row row(
            @Nullable String input,
            @Nullable Object output,
            Outcome.Status status,
            @Nullable String error,
            String... warnings) {
        return RowFactory.create(input, output, status.name().toLowerCase(Locale.ROOT), error, warnings);
    }
}
