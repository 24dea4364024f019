// Uses the playground in Chromium. CHROMIUM names it, where it is not `chromium` on the PATH.
// With SCREENSHOT_PLAYGROUND set to a file's name, it saves the README's picture there.
import './checks.mjs';
import './conversions.mjs';
import './isolation.mjs';
import './accessibility.mjs';
