// Runs users' Lua in slices and under limits, so that no script can freeze or exhaust the viewer.
//
// A thread is suspended or stopped only while a user's line runs: the program's own Lua is never left
// halfway through a change of its state.
#include "api/binding.h"

#include <string.h>
#include <uv.h>

// A prime, so that the looks do not fall on the same instruction of a loop each time.
enum { INSTRUCTIONS_BETWEEN_LOOKS = 101 };

// A longer gap between looks was spent in C, compiling or drawing, and counts for little.
static const double LONGEST_LUA_GAP = 1e-3, WEIGHT_OF_C = 0.05;
static const double SECONDS_BETWEEN_WEIGHINGS = 0.02, LEAST_HEAP = 1024;

typedef struct {
    lua_State *thread;
    const char *library; // the start of the chunk names that are not the user's
    double slice_end, last_look, last_weighing;
    double seconds, seconds_limit;
    double heap, heap_limit, resident_limit;
    const char *verdict;   // why the thread must stop, or NULL
    const char *paused_in; // with the line; the suspended thread itself would tell of the instruction before
    int paused_at;
    lua_Alloc allocator;
    void *allocator_data;
} Guard;

// Hooks carry no data, and the coroutines that a script makes inherit them.
static Guard *active;

static const char OUT_OF_TIME[] = "stopped, because it ran too long: is this loop endless?";
static const char OUT_OF_MEMORY[] = "stopped, because its memory kept growing";

static double now(void) {
    return (double)uv_hrtime() * 1e-9;
}

static double resident_bytes(void) {
    size_t bytes = 0;
    uv_resident_set_memory(&bytes);
    return (double)bytes;
}

static void take_account(Guard *guard) {
    double time = now(), gap = time - guard->last_look;
    guard->last_look = time;
    guard->seconds += gap < LONGEST_LUA_GAP ? gap : LONGEST_LUA_GAP + WEIGHT_OF_C * (gap - LONGEST_LUA_GAP);
    if (!guard->verdict && guard->seconds > guard->seconds_limit)
        guard->verdict = OUT_OF_TIME;
    if (time - guard->last_weighing > SECONDS_BETWEEN_WEIGHINGS) {
        guard->last_weighing = time;
        if (resident_bytes() > guard->resident_limit)
            guard->verdict = OUT_OF_MEMORY;
    }
}

static bool in_users_code(lua_State *L, lua_Debug *frame, const Guard *guard) {
    lua_getinfo(L, "Sl", frame);
    return strncmp(frame->source, guard->library, strlen(guard->library)) != 0;
}

// Without the mark that begins it. `load` takes an empty name too.
static const char *chunk_name(const lua_Debug *frame) {
    return frame->source + (frame->source[0] != '\0');
}

static void look(lua_State *L, lua_Debug *frame) {
    Guard *guard = active;
    if (!guard)
        return;
    take_account(guard);
    if (guard->verdict) {
        // From here on every line of the user's fails, so that pcall cannot keep the script alive.
        lua_sethook(L, look, LUA_MASKCOUNT, 1);
        if (in_users_code(L, frame, guard) || guard->seconds > 2 * guard->seconds_limit) {
            lua_pushfstring(L, "%s:%d: %s", chunk_name(frame), frame->currentline, guard->verdict);
            lua_error(L);
        }
    } else if (guard->last_look > guard->slice_end && L == guard->thread && lua_isyieldable(L) &&
               in_users_code(L, frame, guard)) {
        guard->paused_in = chunk_name(frame);
        guard->paused_at = frame->currentline;
        lua_yield(L, 0);
    }
}

// A string can double many times between two looks. The block that passes the limit is still granted,
// unless it is absurd, so that the error can name the line.
static void *allocate_guarded(void *data, void *block, size_t old_size, size_t new_size) {
    Guard *guard = data;
    if ((double)new_size > 2 * guard->heap_limit)
        return NULL;
    guard->heap += (double)new_size - (block ? (double)old_size : 0);
    if (guard->heap > guard->heap_limit && !guard->verdict) {
        guard->verdict = OUT_OF_MEMORY;
        lua_sethook(guard->thread, look, LUA_MASKCOUNT, 1);
    }
    return guard->allocator(guard->allocator_data, block, old_size, new_size);
}

static int resume_guarded(lua_State *L, Guard *guard, int *result_count) {
    Guard *outer = active;
    active = guard;
    guard->allocator = lua_getallocf(L, &guard->allocator_data);
    lua_setallocf(L, allocate_guarded, guard);
    lua_sethook(guard->thread, look, LUA_MASKCOUNT, INSTRUCTIONS_BETWEEN_LOOKS);
    int status = lua_resume(guard->thread, L, 0, result_count);
    lua_setallocf(L, guard->allocator, guard->allocator_data);
    active = outer;
    return status;
}

// resume(thread, { library, slice, seconds, heap, resident }) -> seconds used, "paused" | "done" | "failed",
// and then "file:line", the thread's first result, or its error. It pauses after `slice` seconds, and fails
// after `seconds` or when Lua's heap or the whole process passes that many bytes.
static int resume(lua_State *L) {
    luaL_checktype(L, 1, LUA_TTHREAD);
    luaL_checktype(L, 2, LUA_TTABLE);
    double start = now();
    Guard guard = {.thread = lua_tothread(L, 1),
                   .library = api_string_field(L, 2, "library", ""),
                   .slice_end = start + api_number_field(L, 2, "slice", 0),
                   .last_look = start,
                   .last_weighing = start,
                   .seconds_limit = api_number_field(L, 2, "seconds", 0),
                   .heap = 1024.0 * lua_gc(L, LUA_GCCOUNT),
                   .heap_limit = api_number_field(L, 2, "heap", 0),
                   .resident_limit = api_number_field(L, 2, "resident", 0)};
    // Lua reports a thread that cannot be resumed outside all protection, and needs memory to do so.
    luaL_argcheck(L, guard.heap_limit >= LEAST_HEAP, 2, "the heap's limit is too low");
    int count = 0;
    int status = resume_guarded(L, &guard, &count);
    bool failed = status != LUA_OK && status != LUA_YIELD;
    lua_pushnumber(L, guard.seconds);
    lua_pushstring(L, failed ? "failed" : status == LUA_OK ? "done" : "paused");
    if (guard.paused_in) {
        lua_pushfstring(L, "%s:%d", guard.paused_in, guard.paused_at);
        return 3;
    }
    if (!failed && count == 0)
        return 2;
    if (!failed)
        lua_pop(guard.thread, count - 1);
    lua_xmove(guard.thread, L, 1);
    return 3;
}

// memory() -> bytes that the process holds, bytes that the machine has
static int memory(lua_State *L) {
    uint64_t total = uv_get_total_memory(), allowed = uv_get_constrained_memory();
    lua_pushnumber(L, resident_bytes());
    lua_pushnumber(L, (double)(allowed > 0 && allowed < total ? allowed : total));
    return 2;
}

int api_open_guard(lua_State *L) {
    static const luaL_Reg functions[] = {{"resume", resume}, {"memory", memory}, {NULL, NULL}};
    luaL_newlib(L, functions);
    return 1;
}
