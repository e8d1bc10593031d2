/* What the C and C++ drivers share: reading the edges, repeating the job, and the report.
 *
 * Usage: DRIVER JOB FILE
 * FILE holds 32-bit words in the machine's byte order: n, m, and the two ends of each edge.
 * The report is one line: m, the median seconds of a run, and a summary of the checked result.
 */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define REPEAT_SECONDS 0.2
#define MOST_RUNS 100000
#define SUMMARY_SIZE 100
/* Some peers recurse as deep as the graph. Only the pages that they touch take memory. */
#define STACK_BYTES ((size_t)4 << 30)

typedef struct {
    const char *job;
    uint32_t n, m;
    uint32_t (*edges)[2];
} Input;

/* Each driver defines this. It builds the peer's graph, does the job, and returns the seconds
 * that both took. Unless `summary` is null, it then checks the result and sums it up there. */
static double run(const Input *input, char *summary);

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void require(int holds, const char *complaint) {
    if (!holds) {
        fprintf(stderr, "%s\n", complaint);
        exit(1);
    }
}

static int ascending(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static void *repeat(void *argument) {
    const Input *input = (const Input *)argument;
    static double times[MOST_RUNS];
    char summary[SUMMARY_SIZE] = "";
    double total = 0;
    size_t runs = 0;
    for (; total < REPEAT_SECONDS && runs < MOST_RUNS; runs++) {
        total += times[runs] = run(input, runs == 0 ? summary : NULL);
    }
    qsort(times, runs, sizeof *times, ascending);
    printf("%u %.9f %s\n", input->m, times[runs / 2], summary);
    return NULL;
}

int main(int argc, char **argv) {
    require(argc == 3, "usage: DRIVER JOB FILE");
    Input input = {argv[1], 0, 0, NULL};
    FILE *file = fopen(argv[2], "rb");
    require(file && fread(&input.n, 4, 1, file) && fread(&input.m, 4, 1, file), "no header");
    input.edges = (uint32_t(*)[2])calloc(input.m, sizeof *input.edges);
    require(input.edges && fread(input.edges, sizeof *input.edges, input.m, file) == input.m,
            "cannot read the edges");

    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    require(pthread_create(&thread, &attributes, repeat, &input) == 0, "no room for the stack");
    return pthread_join(thread, NULL);
}
