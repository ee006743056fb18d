//! The extra `JsonSchema`.

/// Gives the impl of schemars' `JsonSchema`.
///
/// ```text
/// name: Size details: { .. }
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __cyclic_write_json_schema {
    (
        name: $name:ident
        details: { extras: $extras:tt kind: $kind:tt vis: $vis:tt attributes: $attributes:tt $($columns:tt)* }
    ) => {
        $crate::__cyclic_needs_schemars! {
            name: $name extra: JsonSchema items: {
                impl __cyclic::schemars::JsonSchema for $name {
                    #[inline]
                    fn schema_name() -> __cyclic::Cow<'static, __cyclic::str> {
                        __cyclic::Cow::Borrowed(<Self as $crate::Cyclic>::__CYCLIC_TYPE_NAME)
                    }

                    #[inline]
                    fn schema_id() -> __cyclic::Cow<'static, __cyclic::str> {
                        __cyclic::schema_id::<Self>(__cyclic::module_path!())
                    }

                    #[inline]
                    fn json_schema(_: &mut __cyclic::schemars::SchemaGenerator) -> __cyclic::schemars::Schema {
                        __cyclic::schema::<Self>(&$crate::__cyclic_docs!(attributes: $attributes), |value| {
                            $crate::__cyclic_docs!(
                                on: value
                                details: { extras: $extras kind: $kind vis: $vis attributes: $attributes $($columns)* }
                            )
                        })
                    }
                }
            }
        }
    };
}
