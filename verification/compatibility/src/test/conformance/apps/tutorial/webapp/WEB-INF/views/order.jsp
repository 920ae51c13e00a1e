<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %>
<form:form modelAttribute="order" action="save" method="POST" cssClass="f" role="form">
  <form:errors path="*" element="div" cssClass="all"/>
  <form:input path="name" class="wide" placeholder="Name" required="required"/>
  <form:input path="count" type="number" cssErrorClass="bad"/>
  <form:input path="day" type="date"/>
  <form:hidden path="id"/>
  <form:select path="size"><form:option value="" label="-"/><form:options/></form:select>
  <form:radiobutton path="gift" value="true" label="Yes"/><form:radiobutton path="gift" value="false"/>
  <form:checkboxes path="tags" items="${allTags}" delimiter="<br/>"/>
</form:form>
