// Work on other threads. Jobs begin in the order of their start, on as many threads as there are cores.
#pragma once

#include <stdbool.h>

typedef struct Job Job;

// Queues `work(data)`. The data must live until job_free.
__attribute__((returns_nonnull)) Job *job_start(void (*work)(void *data), void *data);

// Whether the work has returned, after waiting up to that many seconds for it.
bool job_done(Job *job, double seconds);

// Returns when the work has. Work that no thread has begun runs on this one.
void job_wait(Job *job);

// The most that the work has reported, from 0 to 1; 1 once it is done.
double job_progress(Job *job);

// Drops work that has not begun, or asks it to stop and waits for it. NULL is ignored.
void job_free(Job *job);

// For long work to call now and then. False means that nobody wants the result any more.
// Outside a job it does nothing and returns true.
bool job_report(double progress);

enum { MOST_JOB_THREADS = 16 };

// How many jobs can run at once: one for each core, up to that limit.
unsigned job_thread_count(void);
