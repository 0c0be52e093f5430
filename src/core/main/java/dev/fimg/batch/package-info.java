/** One job, many files: {@link dev.fimg.batch.Recipe} and {@link dev.fimg.batch.Batch}. */
@NullMarked
package dev.fimg.batch;

import org.jspecify.annotations.NullMarked;
