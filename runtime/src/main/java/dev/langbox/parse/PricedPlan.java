package dev.langbox.parse;

/** A plan with the sum of its {@link RepairPrices}. */
record PricedPlan(RepairPlan plan, int price) {}
