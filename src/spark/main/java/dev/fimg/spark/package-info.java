/** Recipes on Apache Spark. Start at {@link dev.fimg.spark.SparkBatch}. */
@NullMarked
package dev.fimg.spark;

import org.jspecify.annotations.NullMarked;
