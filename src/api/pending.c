#include "api/pending.h"

#include "base/memory.h"
#include "platform/job.h"

#include <stdlib.h>

typedef struct {
    const PendingKind *kind;
    void *task;
    void (*interrupt)(void *task);
    Job *job;
    bool succeeded;
    enum { NOT_BEGUN, BEGUN, ENDED } delivery; // Lua can run out of memory halfway
    Error error;
} Pending;

static const ApiType PENDING;

static void destroy(void *object) {
    Pending *pending = object;
    if (pending->interrupt && !job_done(pending->job, 0))
        pending->interrupt(pending->task);
    job_free(pending->job);
    pending->kind->finish(pending->task);
    free(pending->task);
    free(pending);
}

static int done(lua_State *L) {
    Pending *pending = api_check(L, 1, &PENDING);
    double seconds = luaL_optnumber(L, 2, 0);
    luaL_argcheck(L, seconds >= 0 && seconds <= 1e6, 2, "expected seconds");
    lua_pushboolean(L, job_done(pending->job, seconds));
    return 1;
}

static int progress(lua_State *L) {
    Pending *pending = api_check(L, 1, &PENDING);
    lua_pushnumber(L, job_progress(pending->job));
    return 1;
}

// The handle's user value holds the list of what it keeps at first, and the result once it is made.
static int wait_for_result(lua_State *L) {
    Pending *pending = api_check(L, 1, &PENDING);
    job_wait(pending->job);
    if (!pending->succeeded)
        return api_raise(L, &pending->error);
    if (pending->delivery == BEGUN)
        return luaL_error(L, "the result was lost to an earlier error");
    if (pending->delivery == NOT_BEGUN) {
        pending->delivery = BEGUN;
        pending->kind->push_result(L, pending->task);
        lua_setiuservalue(L, 1, 1);
        pending->delivery = ENDED;
    }
    lua_getiuservalue(L, 1, 1);
    return 1;
}

static const luaL_Reg METHODS[] = {
    {"done", done}, {"progress", progress}, {"wait", wait_for_result}, {NULL, NULL}};
static const ApiType PENDING = {.name = "job", .methods = METHODS, .destroy = destroy};

void *api_pending_new(lua_State *L, const PendingKind *kind) {
    void **handle = api_new(L, &PENDING);
    Pending *pending = *handle = allocate(1, sizeof *pending);
    pending->kind = kind;
    pending->task = allocate(1, kind->task_size);
    return pending->task;
}

void api_pending_set_interrupt(lua_State *L, void (*interrupt)(void *task)) {
    Pending *pending = api_check(L, -1, &PENDING);
    pending->interrupt = interrupt;
}

static void work(void *data) {
    Pending *pending = data;
    pending->succeeded = pending->kind->work(pending->task, &pending->error);
}

int api_pending_start(lua_State *L) {
    Pending *pending = api_check(L, -1, &PENDING);
    pending->job = job_start(work, pending);
    return 1;
}
