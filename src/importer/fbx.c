#include "importer/fbx.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define LITERAL(text) ((Source){(text), sizeof(text) - 1})

// The root has no transform in the file. Assimp 5.2 leaves it so, and 5.4 turns it and may scale it.
void fbx_stand_upright(const struct aiScene *scene) {
    static const char *const keys[3][2] = {
        {"CoordAxis", "CoordAxisSign"}, {"UpAxis", "UpAxisSign"}, {"FrontAxis", "FrontAxisSign"}};
    static const struct aiMatrix4x4 identity = {.a1 = 1, .b2 = 1, .c3 = 1, .d4 = 1};
    ai_real rows[4][4] = {[3][3] = 1};
    unsigned used = 0;
    for (int row = 0; row < 3; row++) {
        const int32_t *axis = find_metadata(scene, keys[row][0], AI_INT32);
        const int32_t *sign = find_metadata(scene, keys[row][1], AI_INT32);
        if (axis && sign && *axis >= 0 && *axis <= 2) {
            used |= 1U << (unsigned)*axis;
            rows[row][*axis] = *sign < 0 ? -1 : 1;
        }
    }
    bool has_each_axis = used == 7;
    memcpy(&scene->mRootNode->mTransformation, has_each_axis ? (const void *)rows : &identity, sizeof rows);
}

static Source skip(Source span, size_t count) {
    count = count < span.size ? count : span.size;
    return (Source){span.bytes + count, span.size - count};
}

// The span up to the first such marker, or all of it.
static Source before(Source span, Source marker) {
    const char *found = memmem(span.bytes, span.size, marker.bytes, marker.size);
    return found ? (Source){span.bytes, (size_t)(found - span.bytes)} : span;
}

// The span after the first such marker, or none of it.
static Source after(Source span, Source marker) {
    return skip(span, before(span, marker).size + marker.size);
}

// What lies between a material's heading and the next one's. It is empty if two materials have that heading.
static Source material_body(Source file, Source heading, Source any_heading) {
    Source rest = after(file, heading);
    return after(rest, heading).size > 0 ? skip(rest, rest.size) : before(rest, any_heading);
}

// A string is "S", its length and its bytes. A property is four strings and then its value, here "D" and a
// double.
static float factor_in_binary(Source file, const char *material) {
    const Source kind = LITERAL("\0\1Material");
    char heading[sizeof(struct aiString) + 16] = "S";
    size_t name_size = strlen(material);
    uint32_t length = (uint32_t)(name_size + kind.size);
    memcpy(heading + 1, &length, sizeof length);
    memcpy(stpcpy(heading + 5, material), kind.bytes, kind.size);
    Source rest = after(material_body(file, (Source){heading, 5 + length}, kind), LITERAL("EmissiveFactor"));
    for (int i = 0; i < 3 && rest.size >= 5 && rest.bytes[0] == 'S'; i++) {
        memcpy(&length, rest.bytes + 1, sizeof length);
        rest = skip(rest, 5 + (size_t)length);
    }
    double factor = 1;
    if (rest.size > sizeof factor && rest.bytes[0] == 'D')
        memcpy(&factor, rest.bytes + 1, sizeof factor);
    return (float)factor;
}

// P: "EmissiveFactor", "Number", "", "A",2.5
static float factor_in_text(Source file, const char *material) {
    char heading[sizeof(struct aiString) + 16];
    size_t size = (size_t)snprintf(heading, sizeof heading, "\"Material::%s\"", material);
    Source body = material_body(file, (Source){heading, size}, LITERAL("\"Material::"));
    Source rest = before(after(body, LITERAL("\"EmissiveFactor\"")), LITERAL("\n"));
    for (int i = 0; i < 4; i++)
        rest = after(rest, LITERAL(","));
    char number[32] = "", *end;
    memcpy(number, rest.bytes, rest.size < sizeof number ? rest.size : sizeof number - 1);
    float factor = strtof(number, &end);
    return end > number ? factor : 1;
}

float fbx_emissive_factor(Source file, const char *material) {
    const Source signature = LITERAL("Kaydara FBX Binary");
    bool is_binary = file.size >= signature.size && memcmp(file.bytes, signature.bytes, signature.size) == 0;
    return is_binary ? factor_in_binary(file, material) : factor_in_text(file, material);
}
