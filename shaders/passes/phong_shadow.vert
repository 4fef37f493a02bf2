// Pass 2: the scene as the camera sees it.

layout(location = 0) in vec3 aPos;
layout(location = 1) in vec3 aNormal;
layout(location = 2) in vec2 aUV;
layout(location = 3) in float aBend;
layout(location = 4) in vec4 aColor;

// Chapter 9 draws the scene once for each light, and needs the very same depths each time.
invariant gl_Position;

// Counted from the camera, a position keeps its digits where they show.
out vec3 fromCamera;
out vec3 toLight;
out vec3 normal;
out vec2 uv;
out float facetBend;
out vec4 tint;
// For maps/basic.glsl and the notes' files. The other maps work these out for themselves.
out vec3 lightSpacePosition;
out vec4 lightSpaceClipCoord;

uniform mat4 modelMatrix;
uniform mat3 normalMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec3 cameraPosition;
uniform vec3 diffuseColor;
uniform vec4 lightPlace;  // where the light is, or with w = 0 the way to a sun
uniform mat4 lightViewMatrix;
uniform mat4 lightMatrix;

void main() {
    vec4 worldPosition = modelMatrix * vec4(aPos, 1.0);
    gl_Position = projectionMatrix * (viewMatrix * worldPosition);
    fromCamera = worldPosition.xyz - cameraPosition;
    toLight = lightPlace.xyz - worldPosition.xyz * lightPlace.w;
    lightSpacePosition = (lightViewMatrix * worldPosition).xyz;
    lightSpaceClipCoord = lightMatrix * worldPosition;
    normal = normalMatrix * aNormal;
    uv = aUV;
    facetBend = aBend;
    tint = vec4(diffuseColor, 1.0) * aColor;
}
