// One step of an edge-avoiding wavelet filter that is as strong as each pixel is noisy: Schied et al. 2017,
// "Spatiotemporal Variance-Guided Filtering", without its temporal part. The last puts back what prepare.glsl took off.
#include "means.glsl"

uniform sampler2D stats_source;
uniform int stride;
uniform float strength;
uniform bool last;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 stats; // the signal, and the variance of its mean

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 shape = texelFetch(shapes, pixel, 0);
    vec2 own = texelFetch(stats_source, pixel, 0).rg;
    float tolerance = strength * sqrt(own.y) + 1e-6, weights = 0.0, variance = 0.0;
    // A pixel on a crease mixes surfaces, which shortens its mean normal; it has no close kin, so it asks less.
    float strictness = 1.0 / (1.0 + 60.0 * saturate(1.0 - dot(shape.xyz, shape.xyz)) * float(stride == 1));
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 9; i++) {
        ivec2 offset = ivec2(i % 3, i / 3) - 1, at = within(pixel + offset * stride);
        vec4 bend = texelFetch(shapes, at, 0) - shape;
        vec2 other = texelFetch(stats_source, at, 0).rg;
        float apart = 60.0 * dot(bend.xyz, bend.xyz) + abs(bend.w) / (0.01 * float(stride) * shape.w + 1e-12);
        float unlike = abs(other.x - own.x) / tolerance + strictness * apart;
        float weight = exp2(-float(abs(offset.x) + abs(offset.y)) - min(unlike, 60.0));
        sum += weight * texelFetch(source, at, 0);
        variance += weight * weight * other.y;
        weights += weight;
    }
    color = sum / weights;
    stats = vec4(signal_of(color), variance / square(weights), 0.0, 0.0);
    if (last)
        color = color * tint_at(pixel) * float(shape.w > 0.0) + background_at(pixel);
}
