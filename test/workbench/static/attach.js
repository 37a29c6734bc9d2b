// office.js takes window.external for the native side of Excel.
window.external = window.parent.workbench.attach();
