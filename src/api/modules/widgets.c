// Layout and widgets of the panel. See ui/widgets.h. A widget that edits gives nil until it changes.
#include "ui/widgets.h"
#include "api/panel.h"

#include <stdio.h>

static float optional_length(lua_State *L, int index) {
    api_check_frame(L);
    return api_tame(luaL_optnumber(L, index, 0));
}

static int push_flag(lua_State *L, bool value) {
    lua_pushboolean(L, value);
    return 1;
}

static int push_change(lua_State *L, bool changed, const float *values, int count) {
    if (changed)
        api_push_floats(L, values, count);
    else
        lua_pushnil(L);
    return 1;
}

// same_line(x?)
static int same_line(lua_State *L) {
    ui_same_line(optional_length(L, 1));
    return 0;
}

// space(width, height)
static int space(lua_State *L) {
    ui_space(optional_length(L, 1), optional_length(L, 2));
    return 0;
}

// separator()
static int separator(lua_State *L) {
    api_check_frame(L);
    ui_separator();
    return 0;
}

// next_width(width?)
static int next_width(lua_State *L) {
    ui_next_width(optional_length(L, 1));
    return 0;
}

// room() -> x, y, width, height
static int room(lua_State *L) {
    api_check_frame(L);
    float values[4];
    ui_room(values);
    for (int i = 0; i < 4; i++)
        lua_pushnumber(L, values[i]);
    return 4;
}

// text(text, { font, color, wrap, beside_field }?)
static int text(lua_State *L) {
    api_check_frame(L);
    api_optional_table(L, 2);
    float color[4];
    ui_text(api_tame_text(L, 1),
            &(UiText){.font = api_option_field(L, 2, "font", API_FONT_NAMES),
                      .color = api_tame_floats_field(L, 2, "color", color, 4) ? color : NULL,
                      .wrap = api_tame_field(L, 2, "wrap", 0),
                      .beside_field = api_boolean_field(L, 2, "beside_field", false)});
    return 0;
}

// button(label, width?) -> clicked
static int button(lua_State *L) {
    return push_flag(L, ui_button(api_widget_id(L), optional_length(L, 2)));
}

// choice(label, chosen) -> clicked
static int choice(lua_State *L) {
    return push_flag(L, ui_choice(api_widget_id(L), lua_toboolean(L, 2)));
}

// area(id, width, height) -> clicked
static int area(lua_State *L) {
    return push_flag(L, ui_area(api_widget_id(L), optional_length(L, 2), optional_length(L, 3)));
}

// checkbox(id, value) -> boolean?
static int checkbox(lua_State *L) {
    bool value = lua_toboolean(L, 2);
    if (ui_checkbox(api_widget_id(L), &value))
        return push_flag(L, value);
    lua_pushnil(L);
    return 1;
}

// color_picker(id, { r, g, b }) -> { r, g, b }?
static int color_picker(lua_State *L) {
    float rgb[3];
    api_tame_floats(L, 2, rgb, 3);
    return push_change(L, ui_color_picker(api_widget_id(L), rgb), rgb, 3);
}

// slider(id, value, least, most, decimals, logarithmic?) -> number?
static int slider(lua_State *L) {
    float value = (float)luaL_checknumber(L, 2);
    if (ui_slider(api_widget_id(L), &value, (float)luaL_checknumber(L, 3), (float)luaL_checknumber(L, 4),
                  api_check_int(L, 5), lua_toboolean(L, 6)))
        lua_pushnumber(L, value);
    else
        lua_pushnil(L);
    return 1;
}

// numbers(id, { x, ... }, speed, decimals) -> { x, ... }?
static int numbers(lua_State *L) {
    float values[4];
    lua_Integer count = luaL_len(L, 2);
    luaL_argcheck(L, count >= 1 && count <= 4, 2, "expected one to four numbers");
    api_floats(L, 2, values, (int)count);
    bool changed = ui_numbers(api_widget_id(L), values, (int)count, api_tame(luaL_checknumber(L, 3)),
                              api_check_int(L, 4));
    return push_change(L, changed, values, (int)count);
}

// input(id, text, { hint, font, focus, replace }?) -> the text, whether Enter was pressed
static int input(lua_State *L) {
    char buffer[4096];
    snprintf(buffer, sizeof buffer, "%s", luaL_checkstring(L, 2));
    api_optional_table(L, 3);
    bool entered = ui_input(api_widget_id(L), buffer, sizeof buffer,
                            &(UiInput){.hint = api_tame_text_field(L, 3, "hint", ""),
                                       .font = api_option_field(L, 3, "font", API_FONT_NAMES),
                                       .focus = api_boolean_field(L, 3, "focus", false),
                                       .replace = api_boolean_field(L, 3, "replace", false)});
    lua_pushstring(L, buffer);
    lua_pushboolean(L, entered);
    return 2;
}

// hovered(), held(), visible() -> that state of the last item
static int hovered(lua_State *L) {
    api_check_frame(L);
    return push_flag(L, ui_hovered());
}

static int held(lua_State *L) {
    api_check_frame(L);
    return push_flag(L, ui_held());
}

static int visible(lua_State *L) {
    api_check_frame(L);
    return push_flag(L, ui_visible());
}

int api_open_widgets(lua_State *L) {
    static const luaL_Reg functions[] = {{"same_line", same_line},
                                         {"space", space},
                                         {"separator", separator},
                                         {"next_width", next_width},
                                         {"room", room},
                                         {"text", text},
                                         {"button", button},
                                         {"choice", choice},
                                         {"area", area},
                                         {"checkbox", checkbox},
                                         {"color_picker", color_picker},
                                         {"slider", slider},
                                         {"numbers", numbers},
                                         {"input", input},
                                         {"hovered", hovered},
                                         {"held", held},
                                         {"visible", visible},
                                         {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
