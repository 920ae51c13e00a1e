<%@ include file="prelude.jspf" %>
<f:message code="${empty book ? 'book.add' : 'book.editing'}" var="title"/>
<f:url value="${empty book ? '/' : '/books/' += book.id}" var="back"/>
<ui:page title="${title}">
  <form:form modelAttribute="bookForm" enctype="multipart/form-data" cssClass="card">
    <h1>${title}</h1>
    <f:hasBindErrors name="bookForm">
      <p class="alert" role="alert"><f:message code="form.errors"/></p>
    </f:hasBindErrors>
    <ui:field path="title"/>
    <div class="pair">
      <ui:field path="author"/>
      <ui:field path="published"/>
    </div>
    <ui:field path="summary" type="textarea"/>
    <ui:field path="cover" type="file"/>
    <div class="actions">
      <button class="button primary"><f:message code="form.save"/></button>
      <a class="button" href="${back}"><f:message code="form.cancel"/></a>
    </div>
  </form:form>
</ui:page>
