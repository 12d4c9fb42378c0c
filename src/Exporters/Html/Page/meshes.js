// Reads what PackedMesh.cs writes; the format is described there.
export function unpackMesh(base64, step) {
  const bytes = atob(base64);
  let at = 0;
  const next = () => {
    for (let number = 0, shift = 0; ; shift += 7) {
      const byte = bytes.charCodeAt(at++);
      number |= (byte & 127) << shift;
      if (!(byte & 128)) return number;
    }
  };

  const vertices = new Float32Array(6 * next());
  const corners = new Uint32Array(next());
  const sums = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < vertices.length; i++) {
    const [slot, change] = [i % 6, next()];
    sums[slot] += change & 1 ? -(change + 1) / 2 : change / 2;
    vertices[i] = slot < 3 ? sums[slot] * step : sums[slot] / 127;
  }

  for (let i = 0, unused = 0; i < corners.length; i++) {
    corners[i] = unused - next();
    if (corners[i] === unused) unused++;
  }

  return { vertices, corners };
}
