<%@ taglib prefix="f" uri="http://www.springframework.org/tags/form" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<f:form modelAttribute="person" method="put" enctype="multipart/form-data">
  <s:bind path="name"><div class="${status.error ? 'bad' : ''}"><f:label path="name" cssErrorClass="e">N</f:label><f:input path="${status.expression}" readonly="true"/>${status.errorMessage}</div></s:bind>
  <f:input path="age" value="18" disabled="false"/><f:errors path="age"/><f:errors/>
  <f:select path="team" items="${teams}" itemValue="id" itemLabel="name"/>
  <f:select path="others" items="${teams}" itemValue="id" itemLabel="name" multiple="true"/>
  <f:select path="team.id"><c:forEach items="${teams}" var="t"><f:option value="${t.id}">${t.name}</f:option></c:forEach></f:select>
  <f:input path="extra['a b']"/><f:textarea path="extra[note]" rows="2"/>
  <f:checkbox path="others" value="${teams[0]}" label="first"/>
  <f:button>Go</f:button>
</f:form>
<s:hasBindErrors name="person"><c:forEach items="${errors.allErrors}" var="e">[<s:message message="${e}"/>]</c:forEach>${errors.errorCount}</s:hasBindErrors>
${seen}
