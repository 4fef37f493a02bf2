// Pass 1: the scene as the light sees it.

layout(location = 0) in vec3 aPos;
layout(location = 2) in vec2 aUV;
layout(location = 4) in vec4 aColor;

// The driver drops whichever of these the fragment shader does not read.
out vec3 worldPosition;
out vec2 uv;
out vec4 tint;

uniform mat4 lightMatrix;  // the light's projection * view
uniform mat4 modelMatrix;

void main() {
    worldPosition = (modelMatrix * vec4(aPos, 1.0)).xyz;
    gl_Position = lightMatrix * vec4(worldPosition, 1.0);
    uv = aUV;
    tint = aColor;
}
