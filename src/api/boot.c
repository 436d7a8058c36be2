#include "api/boot.h"

#include "api/standard.h"

#include <lauxlib.h>
#include <stdio.h>

#define MODULE(name) int api_open_##name(lua_State *L);
#include "modules.inc"
#undef MODULE

// Makes every module in modules/ available to `require`.
static void preload(lua_State *L) {
    luaL_getsubtable(L, LUA_REGISTRYINDEX, LUA_PRELOAD_TABLE);
#define MODULE(name)                       \
    lua_pushcfunction(L, api_open_##name); \
    lua_setfield(L, -2, "moonglade.core." #name);
#include "modules.inc"
#undef MODULE
    lua_pop(L, 1);
}

// The root is searched by a function, not through package.path, where ';' and '?' have a meaning.
static const char BOOT[] = "local root = ...\n"
                           "package.loaded['moonglade.root'] = root\n"
                           "table.insert(package.searchers, 2, function(name)\n"
                           "  if not (name .. '.'):find '^moonglade%.' then return end\n"
                           "  local stem = root .. '/lua/' .. name:gsub('%.', '/')\n"
                           "  for _, path in ipairs { stem .. '.lua', stem .. '/init.lua' } do\n"
                           "    local file <close> = io.open(path)\n"
                           "    if file then return assert(loadfile(path)), path end\n"
                           "  end\n"
                           "  return 'no file ' .. stem .. '.lua'\n"
                           "end)\n"
                           "return require 'moonglade.main' { select(2, ...) }\n";

int api_boot(const char *root, int argc, char **argv) {
    lua_State *L = luaL_newstate();
    if (!L || !lua_checkstack(L, argc + 8)) {
        fputs("moonglade: out of memory\n", stderr);
        return 1;
    }
    api_open_standard_library(L);
    preload(L);

    int result = luaL_loadbuffer(L, BOOT, sizeof BOOT - 1, "=boot");
    if (result == LUA_OK) {
        lua_pushstring(L, root);
        for (int i = 1; i < argc; i++)
            lua_pushstring(L, argv[i]);
        result = lua_pcall(L, argc, 1, 0);
    }
    int status = result == LUA_OK ? (int)lua_tointeger(L, -1) : 1;
    if (result != LUA_OK) // with no __tostring, whose own error nothing would catch
        fprintf(stderr, "moonglade: %s\n",
                lua_type(L, -1) == LUA_TSTRING ? lua_tostring(L, -1) : "the error is not a message");
    lua_close(L);
    return status;
}
