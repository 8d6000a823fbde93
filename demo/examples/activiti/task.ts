import angular from 'angular';
import joinery, {
  type Activiti,
  type ActivitiFormData,
  type ActivitiSubmission,
  type FieldDefinition,
} from 'ng-joinery';

class TaskController {
  static $inject = ['$http', 'jnActiviti'];

  approver: unknown = 'lead';
  fields?: FieldDefinition[];
  model = {};
  submission?: ActivitiSubmission;

  private formData?: ActivitiFormData;

  constructor(
    $http: angular.IHttpService,
    private readonly activiti: Activiti,
  ) {
    void $http.get<ActivitiFormData>('/examples/activiti/_form-data.json').then(({ data }) => {
      const bind = { get: () => this.approver, set: (value: unknown) => (this.approver = value) };
      this.formData = data;
      this.fields = activiti.toFields(data, { approver: { bind } });
      this.model = activiti.toModel(data);
    });
  }

  /** An application posts this to the engine's `form/form-data`. */
  complete(): void {
    if (this.formData) this.submission = this.activiti.toSubmission(this.formData, this.model);
  }
}

export default angular
  .module('examples.activiti.task', [joinery])
  .controller('TaskController', TaskController).name;
