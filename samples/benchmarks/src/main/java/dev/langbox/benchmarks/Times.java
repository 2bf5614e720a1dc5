package dev.langbox.benchmarks;

import org.openjdk.jmh.util.Statistics;

/** What a parser took on one workload, in nanoseconds. */
record Times(double mean, double median, double p99) {
  static Times of(Statistics samples) {
    return new Times(samples.getMean(), samples.getPercentile(50), samples.getPercentile(99));
  }

  /** Other load on the machine only ever adds time, so the least is nearest the truth. */
  Times best(Times other) {
    return new Times(
        Math.min(mean, other.mean), Math.min(median, other.median), Math.min(p99, other.p99));
  }
}
