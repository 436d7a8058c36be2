#include "ui/widgets.h"

#include <cfloat>
#include <imgui.h>
#include <imgui_internal.h>
#include <initializer_list>
#include <string>

static const float FLOATING_ROUNDING = 5;
static const ImGuiWindowFlags FIXED = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                      ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoNav;

// Dear ImGui aborts if two kinds of window share a name. It has some of its own, and reads a meaning into
// "#".
static std::string window_name(const char *kind, const char *id) {
    return kind + std::to_string(std::hash<std::string>()(id));
}

static bool begin_panel(const UiContainer &panel) {
    ImGuiWindowFlags flags = FIXED | ImGuiWindowFlags_NoFocusOnAppearing;
    if (!panel.floating)
        flags |= ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoScrollbar |
                 ImGuiWindowFlags_NoScrollWithMouse;
    if (panel.passive)
        flags |= ImGuiWindowFlags_NoInputs;
    ImGui::SetNextWindowPos(ImVec2(panel.x, panel.y), ImGuiCond_Always,
                            ImVec2(panel.pivot[0], panel.pivot[1]));
    ImGui::SetNextWindowSize(ImVec2(panel.width, panel.height));
    ImGui::SetNextWindowBgAlpha(panel.opacity);
    bool padded = panel.padding[0] > 0 || panel.padding[1] > 0;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padded ? ImVec2(panel.padding[0], panel.padding[1])
                                                            : ImGui::GetStyle().WindowPadding);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, panel.floating ? FLOATING_ROUNDING : 0.0f);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, panel.floating ? 1.0f : 0.0f);
    bool visible = ImGui::Begin(window_name("panel", panel.id).c_str(), nullptr, flags);
    ImGui::PopStyleVar(3);
    if (!visible)
        ImGui::End();
    return visible;
}

static bool begin_scroll(const UiContainer &scroll) {
    if (!ImGui::BeginChild(window_name("scroll", scroll.id).c_str(), ImVec2(scroll.width, scroll.height),
                           false, ImGuiWindowFlags_NoNav)) {
        ImGui::EndChild();
        return false;
    }
    if (scroll.follow && ImGui::GetScrollY() >= ImGui::GetScrollMaxY())
        ImGui::SetScrollY(FLT_MAX / 2);
    return true;
}

static bool begin_dialog(const UiContainer &dialog) {
    ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos(ImVec2(size.x / 2, size.y / 2), ImGuiCond_Always, ImVec2(0.5f, 0.5f));
    ImGui::SetNextWindowSize(ImVec2(dialog.width, dialog.height));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, FLOATING_ROUNDING);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(18, 16));
    bool open = ImGui::BeginPopupModal(window_name("popup", dialog.id).c_str(), nullptr, FIXED);
    ImGui::PopStyleVar(2);
    // Frames come only with events, so a fade would stop halfway.
    ImGui::GetCurrentContext()->DimBgRatio = open ? 1.0f : 0.0f;
    return open;
}

// A quieter mark than Dear ImGui's filled triangle.
static void draw_chevron(ImDrawList *list, ImVec2 middle, bool down) {
    for (float side : {-1.0f, 0.0f, 1.0f}) {
        float across = 3.5f * side, along = side == 0 ? 1.75f : -1.75f;
        list->PathLineTo(ImVec2(middle.x + (down ? across : along), middle.y + (down ? along : across)));
    }
    list->PathStroke(ImGui::GetColorU32(ImGuiCol_TextDisabled), 0, 1.5f);
}

static bool begin_menu(const UiContainer &menu) {
    ImVec2 corner = ImGui::GetCursorScreenPos(), size(ImGui::CalcItemWidth(), ImGui::GetFrameHeight());
    ImDrawList *list = ImGui::GetWindowDrawList();
    ImGui::PushID(menu.id);
    ImGuiComboFlags flags = ImGuiComboFlags_HeightLarge | ImGuiComboFlags_NoArrowButton;
    bool open = ImGui::BeginCombo("##menu", menu.label, flags);
    draw_chevron(list, ImVec2(corner.x + size.x - size.y / 2, corner.y + size.y / 2), true);
    if (!open)
        ImGui::PopID();
    return open;
}

static bool begin_section(const UiContainer &section) {
    ImGuiTreeNodeFlags flags = ImGuiTreeNodeFlags_NoTreePushOnOpen | ImGuiTreeNodeFlags_SpanAvailWidth |
                               ImGuiTreeNodeFlags_FramePadding;
    if (!section.folded)
        flags |= ImGuiTreeNodeFlags_DefaultOpen;
    ImGui::PushStyleColor(ImGuiCol_Text, ImVec4(0, 0, 0, 0)); // hides the triangle
    bool open = ImGui::TreeNodeEx(section.id, flags);
    ImGui::PopStyleColor();

    ImVec2 corner = ImGui::GetItemRectMin();
    ImDrawList *list = ImGui::GetWindowDrawList();
    draw_chevron(list, ImVec2(corner.x + 5, corner.y + ImGui::GetFrameHeight() / 2), open);
    list->AddText(ImGui::GetIO().Fonts->Fonts[UI_FONT_STRONG], ImGui::GetFontSize(),
                  ImVec2(corner.x + 16, corner.y + ImGui::GetStyle().FramePadding.y),
                  ImGui::GetColorU32(ImGuiCol_Text), section.label);
    if (open)
        ImGui::PushID(section.id);
    return open;
}

// Dear ImGui 1.86 aborts when a window appears outside a dialog that is new.
static bool would_escape_dialog(UiContainerKind kind) {
    ImGuiWindow *dialog = ImGui::GetTopMostPopupModal();
    bool behind = dialog && !ImGui::IsWindowWithinBeginStackOf(ImGui::GetCurrentWindowRead(), dialog);
    bool in_popup = !ImGui::GetCurrentContext()->BeginPopupStack.empty();
    switch (kind) {
    case UI_DIALOG: return in_popup;
    case UI_TOOLTIP: return behind;
    case UI_POPUP:
    case UI_MENU: return behind && in_popup;
    default: return false;
    }
}

bool ui_begin(const UiContainer *container) {
    if (would_escape_dialog(container->kind))
        return false;
    switch (container->kind) {
    case UI_PANEL: return begin_panel(*container);
    case UI_SCROLL: return begin_scroll(*container);
    case UI_POPUP: return ImGui::BeginPopup(window_name("popup", container->id).c_str(), FIXED);
    case UI_DIALOG: return begin_dialog(*container);
    case UI_MENU: return begin_menu(*container);
    case UI_SECTION: return begin_section(*container);
    case UI_TOOLTIP: ImGui::BeginTooltip(); break;
    case UI_GROUP:
        ImGui::PushID(container->id);
        ImGui::BeginGroup();
        break;
    case UI_DISABLED: ImGui::BeginDisabled(); break;
    }
    return true;
}

void ui_end(UiContainerKind kind) {
    switch (kind) {
    case UI_PANEL: ImGui::End(); break;
    case UI_SCROLL: ImGui::EndChild(); break;
    case UI_POPUP:
    case UI_DIALOG: ImGui::EndPopup(); break;
    case UI_MENU:
        ImGui::EndCombo();
        ImGui::PopID();
        break;
    case UI_SECTION: ImGui::PopID(); break;
    case UI_TOOLTIP: ImGui::EndTooltip(); break;
    case UI_GROUP:
        ImGui::EndGroup();
        ImGui::PopID();
        break;
    case UI_DISABLED: ImGui::EndDisabled(); break;
    }
}

void ui_open_popup(const char *id) {
    ImGui::OpenPopup(window_name("popup", id).c_str());
}

void ui_close_popup(void) {
    ImGui::CloseCurrentPopup();
}
