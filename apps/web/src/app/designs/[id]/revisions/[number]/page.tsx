export { DesignPage as default, designMetadata as generateMetadata } from "../../../../../library/review/design-page";
