// How a pass draws each material, as Lua describes it.
#pragma once

#include "api/binding.h"
#include "scene/draw.h"

// Reads a sequence of { material = id, program, positions_only, stencil, uniforms }, in ascending order of
// id. The list is left on the stack, and is freed when the running C function returns or raises.
Treatments *api_read_treatments(lua_State *L, int index);
