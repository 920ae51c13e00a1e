<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="s" uri="http://www.springframework.org/tags" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<s:message code="hello" arguments="a;b,c" argumentSeparator=";"/> | <s:message code="plain"/> | <s:message code="absent"/>
| <s:message code="absent" text="fallback"/> | <fmt:message key="hello"><fmt:param value="x"/><fmt:param value="y"/></fmt:message>
| <fmt:message key="absent"/> | <fmt:formatNumber value="1234.5"/> | ${pageContext.response.locale} ${rc.locale} ${rc.contextPath}
| ${rc.getMessage('person.name')} | ${home} | ${seen} | ${note} | ${cart.items}
