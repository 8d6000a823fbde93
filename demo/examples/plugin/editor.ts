import angular from 'angular';
import DOMPurify from 'dompurify';
import joinery, { type PluginAdapter } from 'ng-joinery';
import Squire from 'squire-rte';

const richText: PluginAdapter<Squire, unknown, string | undefined> = {
  create(element, _, api) {
    const editor = new Squire(element, {
      blockTag: 'P',
      sanitizeToDOMFragment: (html: string) =>
        DOMPurify.sanitize(html, {
          RETURN_DOM_FRAGMENT: true,
          FORBID_ATTR: ['style'],
          FORBID_TAGS: ['style'],
        }) ?? new DocumentFragment(),
    });
    // An emptied editor still holds a paragraph, which `required` would take for a value.
    editor.addEventListener('input', () => api.setValue(element.textContent.trim() && editor.getHTML()));
    editor.addEventListener('blur', () => api.touch());
    return editor;
  },
  render: (editor, html) => editor.setHTML(html ?? ''),
  destroy: (editor) => editor.destroy(),
};

export default angular.module('examples.plugin.editor', [joinery]).value('richText', richText).name;
