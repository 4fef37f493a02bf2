// OpenGL stores gl_FragCoord.z in the depth texture by itself, so only holes need any code.

#ifdef CUTOUT
in vec2 uv;
in vec4 tint;
uniform sampler2D cutoutSampler;
uniform float alphaCutoff;
#endif

void main() {
#ifdef CUTOUT
    if (textureLod(cutoutSampler, uv, 0.0).a * tint.a < alphaCutoff) discard;
#endif
}
