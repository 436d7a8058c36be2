#include "ui/paint.h"

#include <cfloat>
#include <cstdint>
#include <imgui.h>
#include <imgui_internal.h>

static ImDrawList *draw_list() {
    bool in_container = !ImGui::GetCurrentWindowRead()->IsFallbackWindow;
    return in_container ? ImGui::GetWindowDrawList() : ImGui::GetBackgroundDrawList();
}

static ImU32 packed(const float color[4]) {
    return ImGui::GetColorU32(ImVec4(color[0], color[1], color[2], color[3]));
}

static ImRect corners(const float rectangle[4]) {
    return {rectangle[0], rectangle[1], rectangle[0] + rectangle[2], rectangle[1] + rectangle[3]};
}

static float points_of(const ImFont *font) {
    return font->FontSize * ImGui::GetIO().FontGlobalScale;
}

void paint_rectangle(const float rectangle[4], const float color[4], float rounding, float thickness) {
    ImRect box = corners(rectangle);
    if (thickness > 0)
        draw_list()->AddRect(box.Min, box.Max, packed(color), rounding, 0, thickness);
    else
        draw_list()->AddRectFilled(box.Min, box.Max, packed(color), rounding);
}

void paint_line(const float *points, int count, const float color[4], float thickness) {
    ImDrawList *list = draw_list();
    for (int i = 0; i < count; i++)
        list->PathLineTo(ImVec2(points[2 * i], points[2 * i + 1]));
    list->PathStroke(packed(color), 0, thickness);
}

void paint_text(const char *text, const float position[2], const float pivot[2], const float color[4],
                UiFont font) {
    const ImFont *face = ImGui::GetIO().Fonts->Fonts[font];
    ImVec2 corner(position[0] - pivot[0] * paint_measure(text, font),
                  position[1] - pivot[1] * points_of(face));
    draw_list()->AddText(face, points_of(face), corner, packed(color), text);
}

void paint_image(Texture *texture, const float rectangle[4], const float uv[4], float rounding) {
    ui_hold_for_frame(texture);
    ImRect box = corners(rectangle);
    draw_list()->AddImageRounded(reinterpret_cast<ImTextureID>(static_cast<uintptr_t>(texture->name)),
                                 box.Min, box.Max, ImVec2(uv[0], uv[1]), ImVec2(uv[2], uv[3]), IM_COL32_WHITE,
                                 rounding);
}

float paint_measure(const char *text, UiFont font) {
    const ImFont *face = ImGui::GetIO().Fonts->Fonts[font];
    return face->CalcTextSizeA(points_of(face), FLT_MAX, 0, text).x;
}
