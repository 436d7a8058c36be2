// What Assimp gets wrong or leaves undone in FBX.
#pragma once

#include "importer/source.h"

// Turns the scene by the file's own account of which axes point right, up and to the front.
void fbx_stand_upright(const struct aiScene *scene);

// The EmissiveFactor of the material of that name, or 1. Assimp gives it only multiplied into the colour,
// which is often black beside a map.
float fbx_emissive_factor(Source file, const char *material);
