// usage: tree-sitter FILE OFFSET KEYS SECONDS
// Prints nanoseconds: the mean of a full parse, then the median and the 99th percentile of a keystroke.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <tree_sitter/api.h>

#define MAX_SAMPLES 1000000

// The compiler is given the name of a grammar's function: -DLANGUAGE=tree_sitter_java.
const TSLanguage *LANGUAGE(void);

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static int compare(const void *first, const void *second) {
  double difference = *(const double *)first - *(const double *)second;
  return (difference > 0) - (difference < 0);
}

static double samples[MAX_SAMPLES];

int main(int count, char **arguments) {
  FILE *file = count == 5 ? fopen(arguments[1], "rb") : NULL;
  if (!file) {
    fprintf(stderr, "usage: tree-sitter FILE OFFSET KEYS SECONDS\n");
    return 2;
  }
  uint32_t offset = atoi(arguments[2]), key_count = strlen(arguments[3]);
  double budget = atof(arguments[4]) * 1e9;
  fseek(file, 0, SEEK_END);
  uint32_t length = ftell(file);
  rewind(file);
  char *base = malloc(length), *text = malloc(length + key_count);
  if (fread(base, 1, length, file) != length) return 2;

  TSParser *parser = ts_parser_new();
  ts_parser_set_language(parser, LANGUAGE());
  TSTree *whole = NULL;
  double spent = 0;
  int parses = 0;
  for (; spent < budget; parses++) {
    ts_tree_delete(whole);
    double start = now();
    whole = ts_parser_parse_string(parser, NULL, base, length);
    spent += now() - start;
  }
  if (ts_node_has_error(ts_tree_root_node(whole))) return 1;

  TSPoint point = {0, 0};
  for (uint32_t i = 0; i < offset; i++) {
    point = base[i] == '\n' ? (TSPoint){point.row + 1, 0} : (TSPoint){point.row, point.column + 1};
  }
  int taken = 0;
  for (double end = now() + budget; now() < end && taken + key_count <= MAX_SAMPLES;) {
    TSTree *tree = ts_tree_copy(whole);
    bool broken = false;
    for (uint32_t key = 0; key < key_count; key++) {
      // Keeping the text, and freeing old trees, are left out of the time.
      memcpy(text, base, offset);
      memcpy(text + offset, arguments[3], key + 1);
      memcpy(text + offset + key + 1, base + offset, length - offset);
      TSPoint at = {point.row, point.column + key}, after = {point.row, at.column + 1};
      TSInputEdit edit = {offset + key, offset + key, offset + key + 1, at, at, after};
      double start = now();
      ts_tree_edit(tree, &edit);
      TSTree *next = ts_parser_parse_string(parser, tree, text, length + key + 1);
      broken = ts_node_has_error(ts_tree_root_node(next));
      samples[taken++] = now() - start;
      ts_tree_delete(tree);
      tree = next;
    }
    ts_tree_delete(tree);
    if (broken) return 1;
  }
  qsort(samples, taken, sizeof(double), compare);
  printf("%.0f %.0f %.0f\n", spent / parses, samples[taken / 2], samples[taken * 99 / 100]);
  return 0;
}
