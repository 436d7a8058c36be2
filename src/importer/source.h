// The bytes of a model, and their way through Assimp.
#pragma once

#include "base/error.h"

#include <assimp/scene.h>
#include <stdio.h>

// The bytes have no terminating zero, and last until the process ends.
typedef struct {
    const char *bytes;
    size_t size;
} Source;

// Reads the file at `path`, which is open as `stream`, and gives the bytes that Assimp saw in `source`.
const struct aiScene *source_import(const char *path, FILE *stream, Source *source, Error *error);

// The scene's metadata of that name and type, or NULL.
const void *find_metadata(const struct aiScene *scene, const char *key, aiMetadataType type);

// Whether the scene's text metadata of that name contains the word.
bool metadata_holds(const struct aiScene *scene, const char *key, const char *word);
