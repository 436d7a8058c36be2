// A job as Lua holds it:
//
//   job:done(seconds?) -> whether it has ended, after waiting up to that long
//   job:progress()     -> from 0 to 1
//   job:wait()         -> its result, the same each time; or raises its error
//
// Collecting or releasing the handle abandons the work.
#pragma once

#include "api/binding.h"

// A task is a struct with the job's inputs and its result.
typedef struct {
    size_t task_size;
    bool (*work)(void *task, Error *error);        // on any thread; must not touch Lua
    void (*push_result)(lua_State *L, void *task); // pushes one value, once, after the work has succeeded
    void (*finish)(void *task);                    // frees what the task still owns
} PendingKind;

// Pushes a handle and returns its zeroed task. Give api_keep every string that the task points into, since a
// script can change the table that it came from. They are let go when the result is taken.
__attribute__((returns_nonnull)) void *api_pending_new(lua_State *L, const PendingKind *kind);

// For the handle on top of the stack: how to hurry abandoned work that cannot call job_report to its end.
void api_pending_set_interrupt(lua_State *L, void (*interrupt)(void *task));

// Starts the job of the handle on top of the stack. Returns 1.
int api_pending_start(lua_State *L);
