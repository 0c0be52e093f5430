package dev.fimg.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Times several contenders in turn, round after round, so that a ratio compares runs that were close in time. */
final class Rounds {
    private final Map<String, Callable<Double>> contenders = new LinkedHashMap<>();
    private final Map<String, List<Double>> seconds = new HashMap<>();

    Rounds add(String name, Benchmarks.Work work) {
        return addTimed(name, () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e9;
        });
    }

    /** A contender that returns its own seconds. */
    Rounds addTimed(String name, Callable<Double> work) {
        contenders.put(name, work);
        return this;
    }

    Rounds run(int warmUps, int rounds) throws Exception {
        List<String> order = new ArrayList<>(contenders.keySet());
        for (int round = -warmUps; round < rounds; round++) {
            for (String name : order) {
                double taken = contenders.get(name).call();
                if (round >= 0) {
                    seconds.computeIfAbsent(name, key -> new ArrayList<>()).add(taken);
                }
            }
            Collections.reverse(order);
        }
        return this;
    }

    double median(String name) {
        return seconds.get(name).stream()
                .sorted()
                .toList()
                .get(seconds.get(name).size() / 2);
    }

    /** The median of the rounds' ratios of time, with the lowest and the highest. */
    String ratio(String over, String under) {
        double[] ratios = IntStream.range(0, seconds.get(over).size())
                .mapToDouble(i -> seconds.get(over).get(i) / seconds.get(under).get(i))
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT, "%.2f (%.2f to %.2f)", ratios[ratios.length / 2], ratios[0], ratios[ratios.length - 1]);
    }
}
