"""The browser workbench: `app` and `server` serve it, and `site` writes it as static files."""

CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self';"
    " base-uri 'none'; form-action 'none'"
)
