/** The ways in which older applications write a directive. Each gives a definition around a template, and its use. */
export const HOSTS = {
  'no scope': { define: (template) => ({ template }), use: (more) => `<div old-thing ${more}></div>` },
  'a child scope': {
    define: (template) => ({ template, scope: true }),
    use: (more) => `<div old-thing ${more}></div>`,
  },
  'an isolate scope': {
    define: (template) => ({ template, scope: { vm: '=' } }),
    use: (more) => `<old-thing vm="vm" ${more}></old-thing>`,
  },
  'replace: true': {
    define: (template) => ({ template, replace: true, restrict: 'E' }),
    use: (more) => `<old-thing ${more}></old-thing>`,
  },
  'replace: true and an isolate scope': {
    define: (template) => ({ template, replace: true, scope: { own: '=' } }),
    use: (more) => `<old-thing own="vm" ${more}></old-thing>`,
    vm: 'own',
  },
  "restrict: 'C'": {
    define: (template) => ({ template, restrict: 'C', scope: true }),
    use: (more) => `<div class="old-thing" ${more}></div>`,
  },
  "transclude: 'element'": {
    define: () => ({
      transclude: 'element',
      priority: 500,
      link: (_scope, comment, _attrs, _controllers, transclude) =>
        transclude((clone) => comment.after(clone)),
    }),
    use: (more, template) => `<div old-thing ${more}>${template}</div>`,
  },
};
