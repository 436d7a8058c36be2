#include "api/call.h"

static struct {
    uint64_t number;
    lua_State *thread; // the registry keeps it alive
    bool returned;
} latest = {.returned = true};

static int enter(lua_State *L);

// An error leaves a call without telling us, so only its thread's stack shows whether it is still under way.
static bool is_on_stack(lua_State *thread, int first_level) {
    if (lua_status(thread) != LUA_OK)
        return false;
    if (!lua_checkstack(thread, 1))
        return true;
    lua_Debug frame;
    bool found = false;
    for (int level = first_level; !found && lua_getstack(thread, level, &frame); level++) {
        lua_getinfo(thread, "f", &frame);
        found = lua_tocfunction(thread, -1) == enter;
        lua_pop(thread, 1);
    }
    return found;
}

bool api_interrupts(lua_State *L, uint64_t number) {
    return number == latest.number && !latest.returned && is_on_stack(latest.thread, latest.thread == L);
}

uint64_t api_call_number(void) {
    return latest.number;
}

static int enter(lua_State *L) {
    if (api_interrupts(L, latest.number))
        return luaL_error(L, "a metamethod or finaliser cannot call Moonglade in the middle of another call");
    if (latest.thread != L) {
        lua_pushthread(L);
        lua_rawsetp(L, LUA_REGISTRYINDEX, &latest);
        latest.thread = L;
    }
    latest.number++;
    latest.returned = false;
    int results = lua_tocfunction(L, lua_upvalueindex(1))(L);
    latest.returned = true;
    return results;
}

void api_set_functions(lua_State *L, const luaL_Reg *functions) {
    for (; functions->name; functions++) {
        lua_pushcfunction(L, functions->func);
        lua_pushcclosure(L, enter, 1);
        lua_setfield(L, -2, functions->name);
    }
}

void api_new_library(lua_State *L, const luaL_Reg *functions) {
    lua_newtable(L);
    api_set_functions(L, functions);
}
